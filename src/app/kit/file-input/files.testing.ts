export function fileOf(name: string, type = 'image/png', size = 4) {
  return new File([new Uint8Array(size)], name, { type });
}

export function transferOf(...files: File[]) {
  const transfer = new DataTransfer();
  files.forEach((file) => transfer.items.add(file));
  return transfer;
}

/** Does what the browser's picker does. */
export function choose(input: HTMLInputElement, ...files: File[]) {
  input.files = transferOf(...files).files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}
