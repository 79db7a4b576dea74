import type { Drawing } from '../../../views/picture/svg';
import { svgAddress } from '../../ui/svg-address';

/** Twice the size stays sharp on a dense screen and on a slide. */
const SCALE = 2;
/** Every browser draws a canvas within these limits, in pixels. */
const MAX_SIDE = 16_384;
const MAX_AREA = 4096 * 4096;
const TOO_LARGE = 'This picture is too large for a PNG. Download the SVG.';

export async function pngOf({ svg, width, height }: Drawing): Promise<Uint8Array> {
  const scale = Math.min(SCALE, MAX_SIDE / Math.max(width, height), Math.sqrt(MAX_AREA / (width * height)));
  if (scale < 1) throw new Error(TOO_LARGE);
  const image = new Image();
  image.src = svgAddress(svg);
  await image.decode();
  const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser could not draw the PNG. Download the SVG.');
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}
