// Serves ./files with the `webdav-server` package, behind the CORS rules that the Sync page lists.
import { createServer } from 'node:http';
import { resolve } from 'node:path';
import webdav from 'webdav-server';

const { HTTPBasicAuthentication, PhysicalFileSystem, SimpleUserManager, WebDAVServer } = webdav.v2;
const [port, origin, user, password] = process.argv.slice(2);

const headers = {
  'Access-Control-Allow-Origin': origin,
  'Access-Control-Allow-Methods': 'GET, PUT, DELETE, MKCOL, MOVE, PROPFIND',
  'Access-Control-Allow-Headers': 'Authorization, Content-Type, Depth, Destination, Overwrite',
};
const users = new SimpleUserManager();
users.addUser(user, password, true);
const server = new WebDAVServer({
  requireAuthentification: true,
  httpAuthentication: new HTTPBasicAuthentication(users),
  rootFileSystem: new PhysicalFileSystem(resolve('files')),
  headers,
});

createServer((request, response) => {
  if (request.method === 'OPTIONS') response.writeHead(204, headers).end();
  else server.executeRequest(request, response);
}).listen(Number(port), '127.0.0.1');
