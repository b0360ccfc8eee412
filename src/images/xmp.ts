// Besides exif:GPS…, drones and IPTC write coordinates under names of their own.
const name = String.raw`[\w.-]{1,40}:(?:gps[\w.-]{0,40}|[\w.-]{0,40}(?:latitude|longt?itude|altitude))`;
const property = new RegExp(
  String.raw`\s${name}\s*=\s*(?:"[^"<]*"|'[^'<]*')|<(${name})(?:\s[^<>]*)?(?:/>|(?<!/)>[^]{0,2000}?</\1\s*>)`,
  'gi',
);

// A JPEG spreads a long packet over segments (XMP specification, part 3, section 1.1.3.1).
const segmentHeader = /\xff\xe1[^]{2}http:\/\/ns\.adobe\.com\/xmp\/extension\/\0[^]{40}/g;

/** Overwrites the coordinates in every XMP packet with spaces. Says whether there were any. */
export function eraseXmpLocation(file: Buffer): boolean {
  let found = false;
  let start = file.indexOf('<rdf:RDF');
  while (start !== -1) {
    const end = file.indexOf('</rdf:RDF>', start);
    if (erasePacket(file.subarray(start, end === -1 ? undefined : end))) found = true;
    start = end === -1 ? -1 : file.indexOf('<rdf:RDF', end);
  }
  return found;
}

function erasePacket(packet: Buffer): boolean {
  const pieces: Buffer[] = [];
  let from = 0;
  for (const header of packet.toString('latin1').matchAll(segmentHeader)) {
    pieces.push(packet.subarray(from, header.index));
    from = header.index + header[0].length;
  }
  pieces.push(packet.subarray(from));

  const text = Buffer.concat(pieces).toString('latin1');
  const erased = text.replace(property, (match) => ' '.repeat(match.length));
  if (erased === text) return false;
  let done = 0;
  for (const piece of pieces) done += piece.write(erased.slice(done, done + piece.length), 'latin1');
  return true;
}
