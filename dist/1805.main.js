export const id = 1805;
export const ids = [1805];
export const modules = {

91805:
((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);

__webpack_require__.d(__webpack_exports__, {
  WavPackContentError: () => ( WavPackContentError),
  WavPackParser: () => ( WavPackParser)
});

// EXTERNAL MODULE: ./node_modules/debug/src/index.js
var src = __webpack_require__(2830);
// EXTERNAL MODULE: ./node_modules/token-types/dist/lib/index.js
var lib = __webpack_require__(25653);
// EXTERNAL MODULE: ./node_modules/uint8array-extras/index.js
var uint8array_extras = __webpack_require__(75770);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/apev2/APEv2Parser.js + 1 modules
var APEv2Parser = __webpack_require__(1610);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/common/BasicParser.js
var BasicParser = __webpack_require__(92065);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/common/FourCC.js
var FourCC = __webpack_require__(32004);
// EXTERNAL MODULE: ./node_modules/music-metadata/lib/ParseError.js
var ParseError = __webpack_require__(86325);
;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/wavpack/WavPackToken.js
const SampleRates = [
	6000, 8000, 9600, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000, 64000, 88200, 96000, 192000, -1
];
const BlockHeaderToken = {
	len: 32,
	get: (buf, off) => {
		const flags = lib.UINT32_LE.get(buf, off + 24);
		const res = {
			BlockID: FourCC .e.get(buf, off),
			blockSize: lib.UINT32_LE.get(buf, off + 4),
			version: lib.UINT16_LE.get(buf, off + 8),
			totalSamples: lib.UINT32_LE.get(buf, off + 12),
			blockIndex: lib.UINT32_LE.get(buf, off + 16),
			blockSamples: lib.UINT32_LE.get(buf, off + 20),
			flags: {
				bitsPerSample: (1 + getBitAllignedNumber(flags, 0, 2)) * 8,
				isMono: isBitSet(flags, 2),
				isHybrid: isBitSet(flags, 3),
				isJointStereo: isBitSet(flags, 4),
				crossChannel: isBitSet(flags, 5),
				hybridNoiseShaping: isBitSet(flags, 6),
				floatingPoint: isBitSet(flags, 7),
				samplingRate: SampleRates[getBitAllignedNumber(flags, 23, 4)],
				isDSD: isBitSet(flags, 31)
			},
			crc: new lib.Uint8ArrayType(4).get(buf, off + 28)
		};
		if (res.flags.isDSD) {
			res.totalSamples *= 8;
		}
		return res;
	}
};
const MetadataIdToken = {
	len: 1,
	get: (buf, off) => {
		return {
			functionId: getBitAllignedNumber(buf[off], 0, 6),
			isOptional: isBitSet(buf[off], 5),
			isOddSize: isBitSet(buf[off], 6),
			largeBlock: isBitSet(buf[off], 7)
		};
	}
};
function isBitSet(flags, bitOffset) {
	return getBitAllignedNumber(flags, bitOffset, 1) === 1;
}
function getBitAllignedNumber(flags, bitOffset, len) {
	return (flags >>> bitOffset) & (0xffffffff >>> (32 - len));
}

;

// CONCATENATED MODULE: ./node_modules/music-metadata/lib/wavpack/WavPackParser.js
const debug = src('music-metadata:parser:WavPack');
class WavPackContentError extends (0,ParseError .fO)('WavPack') {
}
class WavPackParser extends BasicParser .s {
	constructor() {
		super(...arguments);
		this.audioDataSize = 0;
	}
	async parse() {
		this.metadata.setAudioOnly();
		this.audioDataSize = 0;
		await this.parseWavPackBlocks();
		return (0,APEv2Parser.tryParseApeHeader)(this.metadata, this.tokenizer, this.options);
	}
	async parseWavPackBlocks() {
		do {
			const blockId = await this.tokenizer.peekToken(FourCC .e);
			if (blockId !== 'wvpk') {
				break;
			}
			const header = await this.tokenizer.readToken(BlockHeaderToken);
			if (header.BlockID !== 'wvpk') {
				throw new WavPackContentError('Invalid WavPack Block-ID');
			}
			debug(`WavPack header blockIndex=${header.blockIndex}, len=${BlockHeaderToken.len}`);
			if (header.blockIndex === 0 && !this.metadata.format.container) {
				this.metadata.setFormat('container', 'WavPack');
				this.metadata.setFormat('lossless', !header.flags.isHybrid);
				this.metadata.setFormat('bitsPerSample', header.flags.bitsPerSample);
				if (!header.flags.isDSD) {
					this.metadata.setFormat('sampleRate', header.flags.samplingRate);
					this.metadata.setFormat('duration', header.totalSamples / header.flags.samplingRate);
				}
				this.metadata.setFormat('numberOfChannels', header.flags.isMono ? 1 : 2);
				this.metadata.setFormat('numberOfSamples', header.totalSamples);
				this.metadata.setFormat('codec', header.flags.isDSD ? 'DSD' : 'PCM');
			}
			const ignoreBytes = header.blockSize - (BlockHeaderToken.len - 8);
			await (header.blockIndex === 0
				? this.parseMetadataSubBlock(header, ignoreBytes)
				: this.tokenizer.ignore(ignoreBytes));
			if (header.blockSamples > 0) {
				this.audioDataSize += header.blockSize;
			}
		} while (!this.tokenizer.fileInfo.size ||
			this.tokenizer.fileInfo.size - this.tokenizer.position >= BlockHeaderToken.len);
		if (this.metadata.format.duration) {
			this.metadata.setFormat('bitrate', (this.audioDataSize * 8) / this.metadata.format.duration);
		}
	}
	async parseMetadataSubBlock(header, remainingLength) {
		let remaining = remainingLength;
		while (remaining > MetadataIdToken.len) {
			const id = await this.tokenizer.readToken(MetadataIdToken);
			const dataSizeInWords = await this.tokenizer.readNumber(id.largeBlock ? lib.UINT24_LE : lib.UINT8);
			const data = new Uint8Array(dataSizeInWords * 2 - (id.isOddSize ? 1 : 0));
			await this.tokenizer.readBuffer(data);
			debug(`Metadata Sub-Blocks functionId=0x${id.functionId.toString(16)}, id.largeBlock=${id.largeBlock},data-size=${data.length}`);
			switch (id.functionId) {
				case 0x0:
					break;
				case 0xe: {
					debug('ID_DSD_BLOCK');
					const mp = 1 << lib.UINT8.get(data, 0);
					const samplingRate = header.flags.samplingRate * mp * 8;
					if (!header.flags.isDSD) {
						throw new WavPackContentError('Only expect DSD block if DSD-flag is set');
					}
					this.metadata.setFormat('sampleRate', samplingRate);
					this.metadata.setFormat('duration', header.totalSamples / samplingRate);
					break;
				}
				case 0x24:
					debug('ID_ALT_TRAILER: trailer for non-wav files');
					break;
				case 0x26:
					this.metadata.setFormat('audioMD5', data);
					break;
				case 0x2f:
					debug(`ID_BLOCK_CHECKSUM: checksum=${(0,uint8array_extras .EY)(data)}`);
					break;
				default:
					debug(`Ignore unsupported meta-sub-block-id functionId=0x${id.functionId.toString(16)}`);
					break;
			}
			remaining -= MetadataIdToken.len + (id.largeBlock ? lib.UINT24_LE.len : lib.UINT8.len) + dataSizeInWords * 2;
			debug(`remainingLength=${remaining}`);
			if (id.isOddSize) {
				this.tokenizer.ignore(1);
			}
		}
		if (remaining !== 0) {
			throw new WavPackContentError('metadata-sub-block should fit it remaining length');
		}
	}
}

})

};
