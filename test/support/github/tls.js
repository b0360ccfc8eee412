import https from 'node:https';
import path from 'node:path';
import { generate } from 'selfsigned';
import { makeFolder } from '../folders.js';

const hosts = ['octo.github.io', 'secure.test', 'hub.test'];
const altNames = hosts.map((value) => ({ type: 2, value }));
const { private: key, cert } = await generate([{ name: 'commonName', value: hosts[0] }], {
  keyType: 'ec',
  algorithm: 'sha256',
  extensions: [{ name: 'subjectAltName', altNames }],
});
const authority = path.join(makeFolder({ 'ca.pem': cert }), 'ca.pem');

/** Makes a loopback GitHub answer on HTTPS too, with a certificate that holds only for the hosts above. */
export async function addHttps(github) {
  github.ports[443] = await github.listen((handle) => https.createServer({ key, cert }, handle));
  github.authority = authority;
}
