/** A real PNG for a reader who has none to hand. Its size in bytes grows with its width. */
export async function drawPicture(name: string, width: number, hue: number): Promise<File> {
  const height = width * 0.625;
  const canvas = new OffscreenCanvas(width, height);
  const pen = canvas.getContext('2d')!;
  const sky = pen.createLinearGradient(0, 0, width, height);
  sky.addColorStop(0, `hsl(${hue} 55% 22%)`);
  sky.addColorStop(1, `hsl(${hue + 35} 70% 48%)`);
  pen.fillStyle = sky;
  pen.fillRect(0, 0, width, height);
  pen.fillStyle = 'white';
  pen.font = `${width / 8}px Georgia, serif`;
  pen.textAlign = 'center';
  pen.fillText(name, width / 2, height * 0.55);
  return new File([await canvas.convertToBlob()], name, { type: 'image/png' });
}
