/** An SVG that is shown as an image can run no script and load nothing. The page's policy allows `data:` for images. */
export const svgAddress = (svg: string): string => `data:image/svg+xml,${encodeURIComponent(svg)}`;
