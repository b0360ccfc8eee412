export const id = 8251;
export const ids = [8251];
export const modules = {

88251:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  MP4Parser: () => ( MP4Parser)
});

// EXTERNAL MODULE: ./node_modules/@borewit/text-codec/lib/index.js
var lib = __webpack_require__(20378);
// EXTERNAL MODULE: ./node_modules/debug/src/index.js
var src = __webpack_require__(2830);
// EXTERNAL MODULE: ./node_modules/token-types/dist/lib/index.js
var dist_lib = __webpack_require__(25653);
// EXTERNAL MODULE: ./node_modules/uint8array-extras/index.js
var uint8array_extras = __webpack_require__(75770);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/common/BasicParser.js
var BasicParser = __webpack_require__(92065);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/id3v1/ID3v1Parser.js
var ID3v1Parser = __webpack_require__(52068);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/matroska/types.js
var types = __webpack_require__(43266);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/common/FourCC.js
var FourCC = __webpack_require__(32004);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/common/Util.js
var Util = __webpack_require__(65422);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/ParseError.js
var ParseError = __webpack_require__(86325);
;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/mp4/AtomToken.js
const debug = src('music-metadata:parser:MP4:atom');
class Mp4ContentError extends (0,ParseError .fO)('MP4') {
}
const Header = {
	len: 8,
	get: (buf, off) => {
		const length = dist_lib.UINT32_BE.get(buf, off);
		if (length < 0) {
			throw new Mp4ContentError('Invalid atom header length');
		}
		return {
			length: BigInt(length),
			name: new dist_lib.StringType(4, 'latin1').get(buf, off + 4)
		};
	},
	put: (buf, off, hdr) => {
		dist_lib.UINT32_BE.put(buf, off, Number(hdr.length));
		return FourCC .e.put(buf, off + 4, hdr.name);
	}
};
const ExtendedSize = dist_lib.UINT64_BE;
const ftyp = {
	len: 4,
	get: (buf, off) => {
		return {
			type: new dist_lib.StringType(4, 'ascii').get(buf, off)
		};
	}
};
const mhdr = {
	len: 8,
	get: (buf, off) => {
		return {
			version: dist_lib.UINT8.get(buf, off),
			flags: dist_lib.UINT24_BE.get(buf, off + 1),
			nextItemID: dist_lib.UINT32_BE.get(buf, off + 4)
		};
	}
};
class FixedLengthAtom {
	constructor(len, expLen, atomId) {
		if (len < expLen) {
			throw new Mp4ContentError(`Atom ${atomId} expected to be ${expLen}, but specifies ${len} bytes long.`);
		}
		if (len > expLen) {
			debug(`Warning: atom ${atomId} expected to be ${expLen}, but was actually ${len} bytes long.`);
		}
		this.len = len;
	}
}
const SecondsSinceMacEpoch = {
	len: 4,
	get: (buf, off) => {
		const secondsSinceUnixEpoch = dist_lib.UINT32_BE.get(buf, off) - 2082844800;
		return new Date(secondsSinceUnixEpoch * 1000);
	}
};
const SecondsSinceMacEpoch64 = {
	len: 8,
	get: (buf, off) => {
		const secondsSinceUnixEpoch = Number(dist_lib.UINT64_BE.get(buf, off)) - 2082844800;
		return new Date(secondsSinceUnixEpoch * 1000);
	}
};
class MdhdAtom extends FixedLengthAtom {
	constructor(len) {
		super(len, 24, 'mdhd');
	}
	get(buf, off) {
		const version = dist_lib.UINT8.get(buf, off + 0);
		const flags = dist_lib.UINT24_BE.get(buf, off + 1);
		switch (version) {
			case 0:
				return {
					version,
					flags,
					creationTime: SecondsSinceMacEpoch.get(buf, off + 4),
					modificationTime: SecondsSinceMacEpoch.get(buf, off + 8),
					timeScale: dist_lib.UINT32_BE.get(buf, off + 12),
					duration: dist_lib.UINT32_BE.get(buf, off + 16),
					language: dist_lib.UINT16_BE.get(buf, off + 20),
					quality: dist_lib.UINT16_BE.get(buf, off + 22)
				};
			case 1:
				return {
					version,
					flags,
					creationTime: SecondsSinceMacEpoch64.get(buf, off + 4),
					modificationTime: SecondsSinceMacEpoch64.get(buf, off + 12),
					timeScale: dist_lib.UINT32_BE.get(buf, off + 20),
					duration: Number(dist_lib.UINT64_BE.get(buf, off + 24)),
					language: dist_lib.UINT16_BE.get(buf, off + 32),
					quality: dist_lib.UINT16_BE.get(buf, off + 34)
				};
			default:
				throw new ParseError .gP('Invalid mdhd version header');
		}
	}
}
class MvhdAtom extends FixedLengthAtom {
	constructor(len) {
		super(len, 100, 'mvhd');
	}
	get(buf, off) {
		const version = dist_lib.UINT8.get(buf, off);
		const flags = dist_lib.UINT24_BE.get(buf, off + 1);
		if (version === 1) {
			return {
				version,
				flags,
				creationTime: SecondsSinceMacEpoch64.get(buf, off + 4),
				modificationTime: SecondsSinceMacEpoch64.get(buf, off + 12),
				timeScale: dist_lib.UINT32_BE.get(buf, off + 20),
				duration: Number(dist_lib.UINT64_BE.get(buf, off + 24)),
				preferredRate: dist_lib.UINT32_BE.get(buf, off + 32),
				preferredVolume: dist_lib.UINT16_BE.get(buf, off + 36),
				previewTime: dist_lib.UINT32_BE.get(buf, off + 84),
				previewDuration: dist_lib.UINT32_BE.get(buf, off + 88),
				posterTime: dist_lib.UINT32_BE.get(buf, off + 92),
				selectionTime: dist_lib.UINT32_BE.get(buf, off + 96),
				selectionDuration: dist_lib.UINT32_BE.get(buf, off + 100),
				currentTime: dist_lib.UINT32_BE.get(buf, off + 104),
				nextTrackID: dist_lib.UINT32_BE.get(buf, off + 108)
			};
		}
		return {
			version,
			flags,
			creationTime: SecondsSinceMacEpoch.get(buf, off + 4),
			modificationTime: SecondsSinceMacEpoch.get(buf, off + 8),
			timeScale: dist_lib.UINT32_BE.get(buf, off + 12),
			duration: dist_lib.UINT32_BE.get(buf, off + 16),
			preferredRate: dist_lib.UINT32_BE.get(buf, off + 20),
			preferredVolume: dist_lib.UINT16_BE.get(buf, off + 24),
			previewTime: dist_lib.UINT32_BE.get(buf, off + 72),
			previewDuration: dist_lib.UINT32_BE.get(buf, off + 76),
			posterTime: dist_lib.UINT32_BE.get(buf, off + 80),
			selectionTime: dist_lib.UINT32_BE.get(buf, off + 84),
			selectionDuration: dist_lib.UINT32_BE.get(buf, off + 88),
			currentTime: dist_lib.UINT32_BE.get(buf, off + 92),
			nextTrackID: dist_lib.UINT32_BE.get(buf, off + 96)
		};
	}
}
class DataAtom {
	constructor(len) {
		this.len = len;
	}
	get(buf, off) {
		return {
			type: {
				set: dist_lib.UINT8.get(buf, off + 0),
				type: dist_lib.UINT24_BE.get(buf, off + 1)
			},
			locale: dist_lib.UINT24_BE.get(buf, off + 4),
			value: new dist_lib.Uint8ArrayType(this.len - 8).get(buf, off + 8)
		};
	}
}
class NameAtom {
	constructor(len) {
		this.len = len;
	}
	get(buf, off) {
		return {
			version: dist_lib.UINT8.get(buf, off),
			flags: dist_lib.UINT24_BE.get(buf, off + 1),
			name: new dist_lib.StringType(this.len - 4, 'utf-8').get(buf, off + 4)
		};
	}
}
class TrackHeaderAtom {
	constructor(len) {
		this.len = len;
	}
	get(buf, off) {
		const available = Math.min(this.len, buf.length - off);
		if (available < 4) {
			throw new Mp4ContentError('Truncated tkhd header');
		}
		const version = dist_lib.UINT8.get(buf, off);
		if ((version === 0 && available < 38) || (version === 1 && available < 50)) {
			throw new Mp4ContentError('Truncated tkhd header');
		}
		const flags = dist_lib.UINT24_BE.get(buf, off + 1);
		switch (version) {
			case 0:
				return {
					version,
					flags,
					creationTime: SecondsSinceMacEpoch.get(buf, off + 4),
					modificationTime: SecondsSinceMacEpoch.get(buf, off + 8),
					trackId: dist_lib.UINT32_BE.get(buf, off + 12),
					duration: dist_lib.UINT32_BE.get(buf, off + 20),
					layer: dist_lib.UINT16_BE.get(buf, off + 32),
					alternateGroup: dist_lib.UINT16_BE.get(buf, off + 34),
					volume: dist_lib.UINT16_BE.get(buf, off + 36)
				};
			case 1:
				return {
					version,
					flags,
					creationTime: SecondsSinceMacEpoch64.get(buf, off + 4),
					modificationTime: SecondsSinceMacEpoch64.get(buf, off + 12),
					trackId: dist_lib.UINT32_BE.get(buf, off + 20),
					duration: Number(dist_lib.UINT64_BE.get(buf, off + 28)),
					layer: dist_lib.UINT16_BE.get(buf, off + 44),
					alternateGroup: dist_lib.UINT16_BE.get(buf, off + 46),
					volume: dist_lib.UINT16_BE.get(buf, off + 48)
				};
			default:
				throw new ParseError .gP('Invalid tkhd version header');
		}
	}
}
const stsdHeader = {
	len: 8,
	get: (buf, off) => {
		return {
			version: dist_lib.UINT8.get(buf, off),
			flags: dist_lib.UINT24_BE.get(buf, off + 1),
			numberOfEntries: dist_lib.UINT32_BE.get(buf, off + 4)
		};
	}
};
class SampleDescriptionTable {
	constructor(len) {
		this.len = len;
	}
	get(buf, off) {
		const descrLen = this.len - 12;
		return {
			dataFormat: FourCC .e.get(buf, off),
			dataReferenceIndex: dist_lib.UINT16_BE.get(buf, off + 10),
			description: descrLen > 0 ? new dist_lib.Uint8ArrayType(descrLen).get(buf, off + 12) : undefined
		};
	}
}
class StsdAtom {
	constructor(len) {
		this.len = len;
	}
	get(buf, off) {
		const end = Math.min(off + this.len, buf.length);
		if (end - off < stsdHeader.len) {
			throw new Mp4ContentError('Truncated stsd header');
		}
		const header = stsdHeader.get(buf, off);
		off += stsdHeader.len;
		const table = [];
		for (let n = 0; n < header.numberOfEntries; ++n) {
			if (end - off < dist_lib.UINT32_BE.len) {
				throw new Mp4ContentError('Truncated stsd sample entry');
			}
			const size = dist_lib.UINT32_BE.get(buf, off);
			if (size < 16 || size > end - off) {
				throw new Mp4ContentError(`Invalid stsd sample entry size: ${size}`);
			}
			off += dist_lib.UINT32_BE.len;
			table.push(new SampleDescriptionTable(size - dist_lib.UINT32_BE.len).get(buf, off));
			off += size - dist_lib.UINT32_BE.len;
		}
		return {
			header,
			table
		};
	}
}
const SoundSampleDescriptionVersion = {
	len: 8,
	get(buf, off) {
		return {
			version: dist_lib.INT16_BE.get(buf, off),
			revision: dist_lib.INT16_BE.get(buf, off + 2),
			vendor: dist_lib.INT32_BE.get(buf, off + 4)
		};
	}
};
const SoundSampleDescriptionV0 = {
	len: 12,
	get(buf, off) {
		return {
			numAudioChannels: dist_lib.INT16_BE.get(buf, off + 0),
			sampleSize: dist_lib.INT16_BE.get(buf, off + 2),
			compressionId: dist_lib.INT16_BE.get(buf, off + 4),
			packetSize: dist_lib.INT16_BE.get(buf, off + 6),
			sampleRate: dist_lib.UINT16_BE.get(buf, off + 8) + dist_lib.UINT16_BE.get(buf, off + 10) / 10000
		};
	}
};
class SimpleTableAtom {
	constructor(len, token) {
		this.len = len;
		this.token = token;
	}
	get(buf, off) {
		const nrOfEntries = dist_lib.INT32_BE.get(buf, off + 4);
		return {
			version: dist_lib.INT8.get(buf, off + 0),
			flags: dist_lib.INT24_BE.get(buf, off + 1),
			numberOfEntries: nrOfEntries,
			entries: readTokenTable(buf, this.token, off + 8, this.len - 8, nrOfEntries)
		};
	}
}
const TimeToSampleToken = {
	len: 8,
	get(buf, off) {
		return {
			count: dist_lib.INT32_BE.get(buf, off + 0),
			duration: dist_lib.INT32_BE.get(buf, off + 4)
		};
	}
};
class SttsAtom extends SimpleTableAtom {
	constructor(len) {
		super(len, TimeToSampleToken);
	}
}
const SampleToChunkToken = {
	len: 12,
	get(buf, off) {
		return {
			firstChunk: dist_lib.INT32_BE.get(buf, off),
			samplesPerChunk: dist_lib.INT32_BE.get(buf, off + 4),
			sampleDescriptionId: dist_lib.INT32_BE.get(buf, off + 8)
		};
	}
};
class StscAtom extends SimpleTableAtom {
	constructor(len) {
		super(len, SampleToChunkToken);
	}
}
class StszAtom {
	constructor(len) {
		this.len = len;
	}
	get(buf, off) {
		const nrOfEntries = dist_lib.INT32_BE.get(buf, off + 8);
		return {
			version: dist_lib.INT8.get(buf, off),
			flags: dist_lib.INT24_BE.get(buf, off + 1),
			sampleSize: dist_lib.INT32_BE.get(buf, off + 4),
			numberOfEntries: nrOfEntries,
			entries: readTokenTable(buf, dist_lib.INT32_BE, off + 12, this.len - 12, nrOfEntries)
		};
	}
}
class StcoAtom extends SimpleTableAtom {
	constructor(len) {
		super(len, dist_lib.INT32_BE);
		this.len = len;
	}
}
class ChapterText {
	constructor(len) {
		this.len = len;
	}
	get(buf, off) {
		const titleLen = dist_lib.INT16_BE.get(buf, off + 0);
		const str = new dist_lib.StringType(titleLen, 'utf-8');
		return str.get(buf, off + 2);
	}
}
function readTokenTable(buf, token, off, remainingLen, numberOfEntries) {
	debug(`remainingLen=${remainingLen}, numberOfEntries=${numberOfEntries} * token-len=${token.len}`);
	if (remainingLen === 0) {
		return [];
	}
	if (remainingLen !== numberOfEntries * token.len) {
		throw new Mp4ContentError('mismatch number-of-entries with remaining atom-length');
	}
	const entries = [];
	for (let n = 0; n < numberOfEntries; ++n) {
		entries.push(token.get(buf, off));
		off += token.len;
	}
	return entries;
}
class TrackFragmentHeaderBox {
	constructor(len) {
		this.len = len;
	}
	get(buf, off) {
		const flagOffset = off + 1;
		const header = {
			version: dist_lib.INT8.get(buf, off),
			flags: {
				baseDataOffsetPresent: Util .mh(buf, flagOffset + 2, 0),
				sampleDescriptionIndexPresent: Util .mh(buf, flagOffset + 2, 1),
				defaultSampleDurationPresent: Util .mh(buf, flagOffset + 2, 3),
				defaultSampleSizePresent: Util .mh(buf, flagOffset + 2, 4),
				defaultSampleFlagsPresent: Util .mh(buf, flagOffset + 2, 5),
				defaultDurationIsEmpty: Util .mh(buf, flagOffset, 0),
				defaultBaseIsMoof: Util .mh(buf, flagOffset, 1)
			},
			trackId: dist_lib.UINT32_BE.get(buf, 4)
		};
		let dynOffset = 8;
		if (header.flags.baseDataOffsetPresent) {
			header.baseDataOffset = dist_lib.UINT64_BE.get(buf, dynOffset);
			dynOffset += 8;
		}
		if (header.flags.sampleDescriptionIndexPresent) {
			header.sampleDescriptionIndex = dist_lib.UINT32_BE.get(buf, dynOffset);
			dynOffset += 4;
		}
		if (header.flags.defaultSampleDurationPresent) {
			header.defaultSampleDuration = dist_lib.UINT32_BE.get(buf, dynOffset);
			dynOffset += 4;
		}
		if (header.flags.defaultSampleSizePresent) {
			header.defaultSampleSize = dist_lib.UINT32_BE.get(buf, dynOffset);
			dynOffset += 4;
		}
		if (header.flags.defaultSampleFlagsPresent) {
			header.defaultSampleFlags = dist_lib.UINT32_BE.get(buf, dynOffset);
		}
		return header;
	}
}
class TrackRunBox {
	constructor(len) {
		this.len = len;
	}
	get(buf, off) {
		const flagOffset = off + 1;
		const trun = {
			version: dist_lib.INT8.get(buf, off),
			flags: {
				dataOffsetPresent: Util .mh(buf, flagOffset + 2, 0),
				firstSampleFlagsPresent: Util .mh(buf, flagOffset + 2, 2),
				sampleDurationPresent: Util .mh(buf, flagOffset + 1, 0),
				sampleSizePresent: Util .mh(buf, flagOffset + 1, 1),
				sampleFlagsPresent: Util .mh(buf, flagOffset + 1, 2),
				sampleCompositionTimeOffsetsPresent: Util .mh(buf, flagOffset + 1, 3)
			},
			sampleCount: dist_lib.UINT32_BE.get(buf, off + 4),
			samples: []
		};
		let dynOffset = off + 8;
		if (trun.flags.dataOffsetPresent) {
			trun.dataOffset = dist_lib.UINT32_BE.get(buf, dynOffset);
			dynOffset += 4;
		}
		if (trun.flags.firstSampleFlagsPresent) {
			trun.firstSampleFlags = dist_lib.UINT32_BE.get(buf, dynOffset);
			dynOffset += 4;
		}
		for (let n = 0; n < trun.sampleCount; ++n) {
			if (dynOffset >= this.len) {
				debug('TrackRunBox size mismatch');
				break;
			}
			const sample = {};
			if (trun.flags.sampleDurationPresent) {
				sample.sampleDuration = dist_lib.UINT32_BE.get(buf, dynOffset);
				dynOffset += 4;
			}
			if (trun.flags.sampleSizePresent) {
				sample.sampleSize = dist_lib.UINT32_BE.get(buf, dynOffset);
				dynOffset += 4;
			}
			if (trun.flags.sampleFlagsPresent) {
				sample.sampleFlags = dist_lib.UINT32_BE.get(buf, dynOffset);
				dynOffset += 4;
			}
			if (trun.flags.sampleCompositionTimeOffsetsPresent) {
				sample.sampleCompositionTimeOffset = dist_lib.UINT32_BE.get(buf, dynOffset);
				dynOffset += 4;
			}
			trun.samples.push(sample);
		}
		return trun;
	}
}
class HandlerBox {
	constructor(len) {
		this.len = len;
	}
	get(buf, off) {
		const _flagOffset = off + 1;
		const charTypeToken = new dist_lib.StringType(4, 'utf-8');
		return {
			version: dist_lib.INT8.get(buf, off),
			flags: dist_lib.UINT24_BE.get(buf, off + 1),
			componentType: charTypeToken.get(buf, off + 4),
			handlerType: charTypeToken.get(buf, off + 8),
			componentName: new dist_lib.StringType(this.len - 28, 'utf-8').get(buf, off + 28)
		};
	}
}
class ChapterTrackReferenceBox {
	constructor(len) {
		this.len = len;
	}
	get(buf, off) {
		let dynOffset = 0;
		const trackIds = [];
		while (dynOffset < this.len) {
			trackIds.push(dist_lib.UINT32_BE.get(buf, off + dynOffset));
			dynOffset += 4;
		}
		return trackIds;
	}
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/mp4/Atom.js
const Atom_debug = src('music-metadata:parser:MP4:Atom');
class Atom {
	static async readAtom(tokenizer, dataHandler, parent, remaining) {
		const offset = tokenizer.position;
		remaining = Math.min(remaining, (tokenizer.fileInfo.size ?? Number.POSITIVE_INFINITY) - offset);
		if (remaining < Header.len) {
			throw new Mp4ContentError('Truncated atom header');
		}
		Atom_debug(`Reading next token on offset=${offset}...`);
		const header = await tokenizer.readToken(Header);
		const extended = header.length === 1n;
		if (extended) {
			if (remaining < 16) {
				throw new Mp4ContentError('Truncated extended atom header');
			}
			header.length = await tokenizer.readToken(ExtendedSize);
		}
		const headerLength = extended ? 16 : 8;
		if ((extended || header.length !== 0n) && header.length < BigInt(headerLength)) {
			throw new Mp4ContentError(`Invalid atom size: ${header.length}`);
		}
		if (header.length > BigInt(Number.MAX_SAFE_INTEGER)) {
			throw new Mp4ContentError(`Atom size exceeds Number.MAX_SAFE_INTEGER: ${header.length}`);
		}
		const length = header.length === 0n ? remaining : Number(header.length);
		if (length > remaining) {
			throw new Mp4ContentError(`Atom size exceeds remaining bytes: ${header.length} > ${remaining}`);
		}
		const payloadLength = length - headerLength;
		const atomBean = new Atom(header, extended, parent, payloadLength);
		Atom_debug(`parse atom name=${atomBean.atomPath}, extended=${atomBean.extended}, offset=${offset}, len=${atomBean.header.length}`);
		await atomBean.readData(tokenizer, dataHandler, payloadLength);
		return atomBean;
	}
	constructor(header, extended, parent, payloadLength) {
		this.payloadLength = payloadLength;
		this.header = header;
		this.extended = extended;
		this.parent = parent;
		this.children = [];
		this.atomPath = (this.parent ? `${this.parent.atomPath}.` : '') + this.header.name;
	}
	getHeaderLength() {
		return this.extended ? 16 : 8;
	}
	getPayloadLength() {
		return this.payloadLength;
	}
	async readAtoms(tokenizer, dataHandler, size) {
		while (size > 0) {
			if (size === Number.POSITIVE_INFINITY) {
				const bytesRead = await tokenizer.peekBuffer(new Uint8Array(Header.len), { mayBeLess: true });
				if (bytesRead === 0) {
					return;
				}
				if (bytesRead < Header.len) {
					throw new Mp4ContentError('Truncated atom header');
				}
			}
			const atomBean = await Atom.readAtom(tokenizer, dataHandler, this, size);
			this.children.push(atomBean);
			size = atomBean.header.length === 0n ? 0 : size - Number(atomBean.header.length);
		}
	}
	async readData(tokenizer, dataHandler, remaining) {
		switch (this.header.name) {
			case 'moov':
			case 'udta':
			case 'mdia':
			case 'minf':
			case 'stbl':
			case '<id>':
			case 'ilst':
			case 'tref':
			case 'moof':
				return this.readAtoms(tokenizer, dataHandler, remaining);
			case 'meta': {
				if (remaining < 8) {
					throw new Mp4ContentError('Truncated meta atom');
				}
				const peekHeader = await tokenizer.peekToken(Header);
				const paddingLength = peekHeader.name === 'hdlr' ? 0 : 4;
				await tokenizer.ignore(paddingLength);
				return this.readAtoms(tokenizer, dataHandler, remaining - paddingLength);
			}
			default:
				return dataHandler(this, remaining);
		}
	}
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/mp4/MP4Parser.js
const MP4Parser_debug = src('music-metadata:parser:MP4');
const tagFormat = 'iTunes';
const encoderDict = {
	raw: {
		lossy: false,
		format: 'raw'
	},
	MAC3: {
		lossy: true,
		format: 'MACE 3:1'
	},
	MAC6: {
		lossy: true,
		format: 'MACE 6:1'
	},
	ima4: {
		lossy: true,
		format: 'IMA 4:1'
	},
	ulaw: {
		lossy: true,
		format: 'uLaw 2:1'
	},
	alaw: {
		lossy: true,
		format: 'uLaw 2:1'
	},
	Qclp: {
		lossy: true,
		format: 'QUALCOMM PureVoice'
	},
	'.mp3': {
		lossy: true,
		format: 'MPEG-1 layer 3'
	},
	alac: {
		lossy: false,
		format: 'ALAC'
	},
	'ac-3': {
		lossy: true,
		format: 'AC-3'
	},
	mp4a: {
		lossy: true,
		format: 'MPEG-4/AAC'
	},
	mp4s: {
		lossy: true,
		format: 'MP4S'
	},
	c608: {
		lossy: true,
		format: 'CEA-608'
	},
	c708: {
		lossy: true,
		format: 'CEA-708'
	}
};
function distinct(value, index, self) {
	return self.indexOf(value) === index;
}
function isAudioTrack(track) {
	const [ssd] = track.soundSampleDescription ?? [];
	if (!ssd) {
		return false;
	}
	if (track.isAudio) {
		return track.isAudio();
	}
	return !!ssd.description && ssd.description.numAudioChannels > 0;
}
class MP4Parser extends BasicParser .s {
	constructor() {
		super(...arguments);
		this.tracks = new Map();
		this.hasVideoTrack = false;
		this.hasAudioTrack = true;
		this.atomParsers = {
			mvhd: async (len) => {
				const mvhd = await this.readToken(new MvhdAtom(len));
				this.metadata.setFormat('creationTime', mvhd.creationTime);
				this.metadata.setFormat('modificationTime', mvhd.modificationTime);
			},
			chap: async (len) => {
				const td = this.getTrackDescription();
				const trackIds = [];
				while (len >= dist_lib.UINT32_BE.len) {
					trackIds.push(await this.tokenizer.readNumber(dist_lib.UINT32_BE));
					len -= dist_lib.UINT32_BE.len;
				}
				td.chapterList = trackIds;
			},
			mdat: async (len) => {
				if (this.options.includeChapters) {
					const trackWithChapters = [...this.tracks.values()].filter(track => track.chapterList);
					if (trackWithChapters.length === 1) {
						const chapterTrackIds = trackWithChapters[0].chapterList;
						const chapterTracks = [...this.tracks.values()].filter(track => chapterTrackIds.indexOf(track.header.trackId) !== -1);
						if (chapterTracks.length === 1) {
							return this.parseChapterTrack(chapterTracks[0], trackWithChapters[0], len);
						}
					}
				}
				await this.tokenizer.ignore(len);
			},
			ftyp: async (len) => {
				if (len < 8 || len % ftyp.len !== 0) {
					throw new Mp4ContentError(`Invalid ftyp payload length: ${len}`);
				}
				const types = [];
				while (len > 0) {
					const ftype = await this.readToken(ftyp);
					len -= ftyp.len;
					const value = ftype.type.replace(/\W/g, '');
					if (value.length > 0) {
						types.push(value);
					}
				}
				MP4Parser_debug(`ftyp: ${types.join('/')}`);
				const x = types.filter(distinct).join('/');
				this.metadata.setFormat('container', x);
			},
			stsd: async (len) => {
				const stsd = await this.readToken(new StsdAtom(len));
				const trackDescription = this.getTrackDescription();
				trackDescription.soundSampleDescription = stsd.table.map(dfEntry => this.parseSoundSampleDescription(dfEntry));
			},
			stsz: async (len) => {
				const stsz = await this.readToken(new StszAtom(len));
				const td = this.getTrackDescription();
				td.sampleSize = stsz.sampleSize;
				td.sampleSizeTable = stsz.entries;
			},
			date: async (len) => {
				const date = await this.readToken(new dist_lib.StringType(len, 'utf-8'));
				await this.addTag('date', date);
			}
		};
	}
	static read_BE_Integer(array, signed) {
		const integerType = (signed ? 'INT' : 'UINT') + array.length * 8 + (array.length > 1 ? '_BE' : '');
		const token = dist_lib[integerType];
		if (!token) {
			throw new Mp4ContentError(`Token for integer type not found: "${integerType}"`);
		}
		return Number(token.get(array, 0));
	}
	validatePayloadLength(length) {
		if (!Number.isSafeInteger(length) || length < 0 || length > 64 * 1024 * 1024) {
			throw new Mp4ContentError(`Atom payload exceeds the 64 MiB buffering limit: ${length}`);
		}
	}
	async readToken(token) {
		this.validatePayloadLength(token.len);
		return this.tokenizer.readToken(token);
	}
	async parse() {
		this.hasVideoTrack = false;
		this.hasAudioTrack = true;
		this.tracks.clear();
		let remainingFileSize = this.tokenizer.fileInfo.size ?? Number.POSITIVE_INFINITY;
		while (remainingFileSize > 0) {
			try {
				const token = await this.tokenizer.peekToken(Header);
				if (token.name === '\0\0\0\0') {
					const errMsg = `Error at offset=${this.tokenizer.position}: box.id=0`;
					MP4Parser_debug(errMsg);
					this.addWarning(errMsg);
					break;
				}
			}
			catch (error) {
				if (error instanceof Error) {
					const errMsg = `Error at offset=${this.tokenizer.position}: ${error.message}`;
					MP4Parser_debug(errMsg);
					this.addWarning(errMsg);
				}
				else {
					throw error;
				}
				break;
			}
			const rootAtom = await Atom.readAtom(this.tokenizer, (atom, remaining) => this.handleAtom(atom, remaining), null, remainingFileSize);
			remainingFileSize = rootAtom.header.length === 0n ? 0 : remainingFileSize - Number(rootAtom.header.length);
		}
		const formatList = [];
		this.tracks.forEach(track => {
			const trackFormats = [];
			const trackIsAudio = isAudioTrack(track);
			track.soundSampleDescription.forEach(ssd => {
				const streamInfo = {};
				const encoderInfo = encoderDict[ssd.dataFormat];
				if (encoderInfo) {
					trackFormats.push(encoderInfo.format);
					streamInfo.codecName = encoderInfo.format;
				}
				else {
					streamInfo.codecName = `<${ssd.dataFormat}>`;
				}
				if (trackIsAudio && ssd.description) {
					const { description } = ssd;
					if (description.sampleRate > 0) {
						streamInfo.type = types .S.audio;
						streamInfo.audio = {
							samplingFrequency: description.sampleRate,
							bitDepth: description.sampleSize,
							channels: description.numAudioChannels
						};
					}
				}
				this.metadata.addStreamInfo(streamInfo);
			});
			if (trackFormats.length >= 1) {
				formatList.push(trackFormats.join('/'));
			}
		});
		if (formatList.length > 0) {
			this.metadata.setFormat('codec', formatList.filter(distinct).join('+'));
		}
		const audioTracks = [...this.tracks.values()].filter(isAudioTrack);
		for (const audioTrack of audioTracks) {
			if (audioTrack.media.header && audioTrack.media.header.timeScale > 0) {
				audioTrack.sampleRate = audioTrack.media.header.timeScale;
				if (audioTrack.media.header.duration > 0) {
					MP4Parser_debug('Using duration defined on audio track');
					audioTrack.samples = audioTrack.media.header.duration;
					audioTrack.duration = audioTrack.samples / audioTrack.sampleRate;
				}
				if (audioTrack.fragments.length > 0) {
					MP4Parser_debug('Calculate duration defined in track fragments');
					let totalTimeUnits = 0;
					audioTrack.sizeInBytes = 0;
					for (const fragment of audioTrack.fragments) {
						for (const sample of fragment.trackRun.samples) {
							const dur = sample.sampleDuration ?? fragment.header.defaultSampleDuration ?? 0;
							const size = sample.sampleSize ?? fragment.header.defaultSampleSize ?? 0;
							if (dur === 0) {
								throw new Error('Missing sampleDuration and no defaultSampleDuration in track fragment header');
							}
							if (size === 0) {
								throw new Error('Missing sampleSize and no defaultSampleSize in track fragment header');
							}
							totalTimeUnits += dur;
							audioTrack.sizeInBytes += size;
						}
					}
					if (!audioTrack.samples) {
						audioTrack.samples = totalTimeUnits;
					}
					if (!audioTrack.duration) {
						audioTrack.duration = totalTimeUnits / audioTrack.sampleRate;
					}
				}
				else if (audioTrack.sampleSizeTable.length > 0) {
					audioTrack.sizeInBytes = audioTrack.sampleSizeTable.reduce((sum, n) => sum + n, 0);
				}
			}
			const ssd = audioTrack.soundSampleDescription[0];
			if (ssd.description && audioTrack.media.header) {
				this.metadata.setFormat('sampleRate', ssd.description.sampleRate);
				this.metadata.setFormat('bitsPerSample', ssd.description.sampleSize);
				this.metadata.setFormat('numberOfChannels', ssd.description.numAudioChannels);
				if (audioTrack.media.header.timeScale === 0 && audioTrack.timeToSampleTable.length > 0) {
					const totalSampleSize = audioTrack.timeToSampleTable
						.map(ttstEntry => ttstEntry.count * ttstEntry.duration)
						.reduce((total, sampleSize) => total + sampleSize);
					audioTrack.duration = totalSampleSize / ssd.description.sampleRate;
				}
			}
			const encoderInfo = encoderDict[ssd.dataFormat];
			if (encoderInfo) {
				this.metadata.setFormat('lossless', !encoderInfo.lossy);
			}
		}
		if (audioTracks.length >= 1) {
			const firstAudioTrack = audioTracks[0];
			if (firstAudioTrack.duration) {
				this.metadata.setFormat('duration', firstAudioTrack.duration);
				if (firstAudioTrack.sizeInBytes) {
					this.metadata.setFormat('bitrate', (8 * firstAudioTrack.sizeInBytes) / firstAudioTrack.duration);
				}
			}
		}
		this.metadata.setFormat('hasAudio', this.hasAudioTrack);
		this.metadata.setFormat('hasVideo', this.hasVideoTrack);
	}
	async handleAtom(atom, remaining) {
		if (atom.parent) {
			switch (atom.parent.header.name) {
				case 'ilst':
				case '<id>':
					return this.parseMetadataItemData(atom);
				case 'moov':
					switch (atom.header.name) {
						case 'trak':
							return this.parseTrackBox(atom);
						case 'udta':
							return this.parseTrackBox(atom);
					}
					break;
				case 'moof':
					switch (atom.header.name) {
						case 'traf':
							return this.parseTrackFragmentBox(atom);
					}
			}
		}
		if (this.atomParsers[atom.header.name]) {
			if (atom.header.name !== 'mdat') {
				this.validatePayloadLength(remaining);
			}
			return this.atomParsers[atom.header.name](remaining);
		}
		MP4Parser_debug(`No parser for atom path=${atom.atomPath}, payload-len=${remaining}, ignoring atom`);
		await this.tokenizer.ignore(remaining);
	}
	getTrackDescription() {
		const tracks = [...this.tracks.values()];
		return tracks[tracks.length - 1];
	}
	async addTag(id, value) {
		await this.metadata.addTag(tagFormat, id, value);
	}
	addWarning(message) {
		MP4Parser_debug(`Warning: ${message}`);
		this.metadata.addWarning(message);
	}
	parseMetadataItemData(metaAtom) {
		let tagKey = metaAtom.header.name;
		return metaAtom.readAtoms(this.tokenizer, async (child) => {
			const payLoadLength = child.getPayloadLength();
			switch (child.header.name) {
				case 'data':
					return this.parseValueAtom(tagKey, child);
				case 'name':
				case 'mean':
				case 'rate': {
					const name = await this.readToken(new NameAtom(payLoadLength));
					tagKey += `:${name.name}`;
					break;
				}
				default: {
					const uint8Array = await this.readToken(new dist_lib.Uint8ArrayType(payLoadLength));
					this.addWarning(`Unsupported meta-item: ${tagKey}[${child.header.name}] => value=${(0,uint8array_extras .EY)(uint8Array)} ascii=${(0,lib .c)(uint8Array, 'ascii')}`);
				}
			}
		}, metaAtom.getPayloadLength());
	}
	async parseValueAtom(tagKey, metaAtom) {
		const dataAtom = await this.readToken(new DataAtom(metaAtom.getPayloadLength()));
		if (dataAtom.type.set !== 0) {
			throw new Mp4ContentError(`Unsupported type-set != 0: ${dataAtom.type.set}`);
		}
		switch (dataAtom.type.type) {
			case 0:
				switch (tagKey) {
					case 'trkn':
					case 'disk': {
						const num = dist_lib.UINT8.get(dataAtom.value, 3);
						const of = dist_lib.UINT8.get(dataAtom.value, 5);
						await this.addTag(tagKey, `${num}/${of}`);
						break;
					}
					case 'gnre': {
						const genreInt = dist_lib.UINT8.get(dataAtom.value, 1);
						const genreStr = ID3v1Parser .jR[genreInt - 1];
						await this.addTag(tagKey, genreStr);
						break;
					}
					case 'rate': {
						const rate = (0,lib .c)(dataAtom.value, 'ascii');
						await this.addTag(tagKey, rate);
						break;
					}
					default:
						MP4Parser_debug(`unknown proprietary value type for: ${metaAtom.atomPath}`);
				}
				break;
			case 1:
			case 18:
				await this.addTag(tagKey, (0,lib .c)(dataAtom.value));
				break;
			case 13:
				if (this.options.skipCovers) {
					break;
				}
				await this.addTag(tagKey, {
					format: 'image/jpeg',
					data: Uint8Array.from(dataAtom.value)
				});
				break;
			case 14:
				if (this.options.skipCovers) {
					break;
				}
				await this.addTag(tagKey, {
					format: 'image/png',
					data: Uint8Array.from(dataAtom.value)
				});
				break;
			case 21:
				await this.addTag(tagKey, MP4Parser.read_BE_Integer(dataAtom.value, true));
				break;
			case 22:
				await this.addTag(tagKey, MP4Parser.read_BE_Integer(dataAtom.value, false));
				break;
			case 65:
				await this.addTag(tagKey, dist_lib.UINT8.get(dataAtom.value, 0));
				break;
			case 66:
				await this.addTag(tagKey, dist_lib.UINT16_BE.get(dataAtom.value, 0));
				break;
			case 67:
				await this.addTag(tagKey, dist_lib.UINT32_BE.get(dataAtom.value, 0));
				break;
			default:
				this.addWarning(`atom key=${tagKey}, has unknown well-known-type (data-type): ${dataAtom.type.type}`);
		}
	}
	async parseTrackBox(trakBox) {
		const track = {
			media: {},
			fragments: []
		};
		await trakBox.readAtoms(this.tokenizer, async (child) => {
			const payLoadLength = child.getPayloadLength();
			switch (child.header.name) {
				case 'chap': {
					const chap = await this.readToken(new ChapterTrackReferenceBox(payLoadLength));
					track.chapterList = chap;
					break;
				}
				case 'tkhd':
					track.header = await this.readToken(new TrackHeaderAtom(payLoadLength));
					break;
				case 'hdlr':
					track.handler = await this.readToken(new HandlerBox(payLoadLength));
					track.isAudio = () => track.handler.handlerType === 'audi' || track.handler.handlerType === 'soun';
					track.isVideo = () => track.handler.handlerType === 'vide';
					if (track.isAudio()) {
						this.hasAudioTrack = true;
					}
					else if (track.isVideo()) {
						this.hasVideoTrack = true;
					}
					break;
				case 'mdhd': {
					const mdhd_data = await this.readToken(new MdhdAtom(payLoadLength));
					track.media.header = mdhd_data;
					break;
				}
				case 'stco': {
					const stco = await this.readToken(new StcoAtom(payLoadLength));
					track.chunkOffsetTable = stco.entries;
					break;
				}
				case 'stsc': {
					const stsc = await this.readToken(new StscAtom(payLoadLength));
					track.sampleToChunkTable = stsc.entries;
					break;
				}
				case 'stsd': {
					const stsd = await this.readToken(new StsdAtom(payLoadLength));
					track.soundSampleDescription = stsd.table.map(dfEntry => this.parseSoundSampleDescription(dfEntry));
					break;
				}
				case 'stts': {
					const stts = await this.readToken(new SttsAtom(payLoadLength));
					track.timeToSampleTable = stts.entries;
					break;
				}
				case 'stsz': {
					const stsz = await this.readToken(new StszAtom(payLoadLength));
					track.sampleSize = stsz.sampleSize;
					track.sampleSizeTable = stsz.entries;
					break;
				}
				case 'dinf':
				case 'vmhd':
				case 'smhd':
					MP4Parser_debug(`Ignoring: ${child.header.name}`);
					await this.tokenizer.ignore(payLoadLength);
					break;
				default: {
					MP4Parser_debug(`Unexpected track box: ${child.header.name}`);
					await this.tokenizer.ignore(payLoadLength);
				}
			}
		}, trakBox.getPayloadLength());
		this.tracks.set(track.header.trackId, track);
	}
	parseTrackFragmentBox(trafBox) {
		let tfhd;
		return trafBox.readAtoms(this.tokenizer, async (child) => {
			const payLoadLength = child.getPayloadLength();
			switch (child.header.name) {
				case 'tfhd': {
					const fragmentHeaderBox = new TrackFragmentHeaderBox(child.getPayloadLength());
					tfhd = await this.readToken(fragmentHeaderBox);
					break;
				}
				case 'tfdt':
					await this.tokenizer.ignore(payLoadLength);
					break;
				case 'trun': {
					const trackRunBox = new TrackRunBox(payLoadLength);
					const trun = await this.readToken(trackRunBox);
					if (tfhd) {
						const track = this.tracks.get(tfhd.trackId);
						track?.fragments.push({ header: tfhd, trackRun: trun });
					}
					break;
				}
				default: {
					MP4Parser_debug(`Unexpected box: ${child.header.name}`);
					await this.tokenizer.ignore(payLoadLength);
				}
			}
		}, trafBox.getPayloadLength());
	}
	parseSoundSampleDescription(sampleDescription) {
		const ssd = {
			dataFormat: sampleDescription.dataFormat,
			dataReferenceIndex: sampleDescription.dataReferenceIndex
		};
		let offset = 0;
		const { description } = sampleDescription;
		if (description && description.length >= SoundSampleDescriptionVersion.len) {
			const version = SoundSampleDescriptionVersion.get(description, offset);
			offset += SoundSampleDescriptionVersion.len;
			if (version.version === 0 || version.version === 1) {
				if (description.length >= offset + SoundSampleDescriptionV0.len) {
					ssd.description = SoundSampleDescriptionV0.get(description, offset);
				}
				else {
					MP4Parser_debug(`Warning: sound-sample-description too short: ${description.length} bytes`);
				}
			}
			else {
				MP4Parser_debug(`Warning: sound-sample-description ${version} not implemented`);
			}
		}
		return ssd;
	}
	async parseChapterTrack(chapterTrack, track, len) {
		if (!chapterTrack.sampleSize) {
			if (chapterTrack.chunkOffsetTable.length !== chapterTrack.sampleSizeTable.length) {
				throw new Error('Expected equal chunk-offset-table & sample-size-table length.');
			}
		}
		const chapters = [];
		for (let i = 0; i < chapterTrack.chunkOffsetTable.length && len > 0; ++i) {
			const start = chapterTrack.timeToSampleTable.slice(0, i).reduce((acc, cur) => acc + cur.duration, 0);
			const chunkOffset = chapterTrack.chunkOffsetTable[i];
			const nextChunkLen = chunkOffset - this.tokenizer.position;
			const sampleSize = chapterTrack.sampleSize > 0 ? chapterTrack.sampleSize : chapterTrack.sampleSizeTable[i];
			len -= nextChunkLen + sampleSize;
			if (len < 0) {
				throw new Mp4ContentError('Chapter chunk exceeding token length');
			}
			await this.tokenizer.ignore(nextChunkLen);
			const title = await this.readToken(new ChapterText(sampleSize));
			MP4Parser_debug(`Chapter ${i + 1}: ${title}`);
			const chapter = {
				title,
				timeScale: chapterTrack.media.header ? chapterTrack.media.header.timeScale : 0,
				start,
				sampleOffset: this.findSampleOffset(track, this.tokenizer.position)
			};
			MP4Parser_debug(`Chapter title=${chapter.title}, offset=${chapter.sampleOffset}/${track.header.duration}`);
			chapters.push(chapter);
		}
		this.metadata.setFormat('chapters', chapters);
		await this.tokenizer.ignore(len);
	}
	findSampleOffset(track, chapterOffset) {
		let chunkIndex = 0;
		while (chunkIndex < track.chunkOffsetTable.length && track.chunkOffsetTable[chunkIndex] < chapterOffset) {
			++chunkIndex;
		}
		return this.getChunkDuration(chunkIndex + 1, track);
	}
	getChunkDuration(chunkId, track) {
		let ttsi = 0;
		let ttsc = track.timeToSampleTable[ttsi].count;
		let ttsd = track.timeToSampleTable[ttsi].duration;
		let curChunkId = 1;
		let samplesPerChunk = this.getSamplesPerChunk(curChunkId, track.sampleToChunkTable);
		let totalDuration = 0;
		while (curChunkId < chunkId) {
			const nrOfSamples = Math.min(ttsc, samplesPerChunk);
			totalDuration += nrOfSamples * ttsd;
			ttsc -= nrOfSamples;
			samplesPerChunk -= nrOfSamples;
			if (samplesPerChunk === 0) {
				++curChunkId;
				samplesPerChunk = this.getSamplesPerChunk(curChunkId, track.sampleToChunkTable);
			}
			else {
				++ttsi;
				ttsc = track.timeToSampleTable[ttsi].count;
				ttsd = track.timeToSampleTable[ttsi].duration;
			}
		}
		return totalDuration;
	}
	getSamplesPerChunk(chunkId, stcTable) {
		for (let i = 0; i < stcTable.length - 1; ++i) {
			if (chunkId >= stcTable[i].firstChunk && chunkId < stcTable[i + 1].firstChunk) {
				return stcTable[i].samplesPerChunk;
			}
		}
		return stcTable[stcTable.length - 1].samplesPerChunk;
	}
}

})

};
