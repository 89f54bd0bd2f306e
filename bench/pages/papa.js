import Papa from 'papaparse';

document.body.innerHTML = '<input type="file">';

window.parseChosenFile = () =>
  new Promise((resolve) => {
    const start = performance.now();
    Papa.parse(document.querySelector('input').files[0], {
      header: true,
      complete: ({ data }) => resolve({ time: performance.now() - start, rows: data.length }),
    });
  });
