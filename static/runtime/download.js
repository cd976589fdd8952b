/**
 * @param {string} url
 * @param {(bytes: number) => void} count Told now and then how much has arrived.
 */
export async function download(url, count) {
  const response = await fetch(url);
  if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`);
  const reader = response.body.getReader();
  const parts = [];
  let bytes = 0;
  let countedAt = performance.now();
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    parts.push(part.value);
    bytes += part.value.length;
    if (performance.now() - countedAt > 100) {
      count(bytes);
      countedAt = performance.now();
    }
  }
  const whole = new Uint8Array(bytes);
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
