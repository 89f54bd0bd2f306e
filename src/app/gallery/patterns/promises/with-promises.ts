/** `work` answers with `value` after that step's delay, unless it is the failing step. */
export interface PromiseLab {
  readonly work: <T>(step: number, value: T) => Promise<T>;
  readonly log: (text: string) => void;
}

export function chain({ work }: PromiseLab): Promise<number> {
  return Promise.resolve(1)
    .then((n) => work(1, n + 1))
    .then((n) => work(2, n + 1))
    .then((n) => n + 1) // A plain value will do.
    .then((n) => work(3, n + 1));
}

export function race({ work }: PromiseLab): Promise<number> {
  return Promise.race([work(1, 9), work(2, 6)]);
}

export function parallel({ work }: PromiseLab): Promise<number[]> {
  return Promise.all([work(1, 9), work(2, 6)]);
}

export async function serial({ work }: PromiseLab): Promise<number[]> {
  return [await work(1, 9), await work(2, 6)];
}

export function recover({ work }: PromiseLab): Promise<string> {
  let trail = '';
  const attempt = (step: number): Promise<string> =>
    work(step, 'W').then(
      (letter) => (trail += letter),
      (error) => {
        trail += 'E';
        throw error;
      },
    );
  return attempt(1)
    .then(() => attempt(2))
    .then(() => attempt(3))
    .then(() => attempt(4))
    .catch(() => (trail += 'H'))
    .then(() => work(5, trail));
}

export function twoHandlers({ work }: PromiseLab): Promise<string> {
  const ok = (): never => {
    throw new Error('Thrown in ok.');
  };
  return work(1, 'done')
    .then(ok, () => 'fail got the error')
    .catch(() => 'catch got the error');
}

export function cleanUp({ work, log }: PromiseLab): Promise<number> {
  return Promise.resolve(1)
    .then((n) => work(1, n))
    .then(() => Promise.reject(new Error('Refused.')))
    .finally(() => log('finally ran'));
}

export function unhandled({ work }: PromiseLab): Promise<string> {
  void work(1, 'done'); // Neither returned nor awaited.
  return Promise.resolve('the caller saw no error');
}
