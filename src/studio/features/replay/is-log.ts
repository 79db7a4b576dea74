const HEAD_BYTES = 4096;
const XML_EVENT = /<(?:[\w.-]+:)?event\s+(?:logger|timestamp)=/;
const XML_CONFIG = /^[^\w<]*<(?:\?xml|!--|!DOCTYPE|(?:log4net|configuration|appender|root|logger)[\s>/])/;

/**
 * Every file that does not look like a config counts as a log. One that cannot be read, like a log that is still being
 * written, is judged by its name.
 */
export async function isLog(file: File): Promise<boolean> {
  // Without its zero bytes, the markup of UTF-16 reads as that of any other encoding.
  const head = await file
    .slice(0, HEAD_BYTES)
    .text()
    .then(
      (text) => text.replaceAll('\0', ''),
      () => '',
    );
  return XML_EVENT.test(head) || !(XML_CONFIG.test(head) || /\.(?:config|xml|log4net)$/i.test(file.name));
}
