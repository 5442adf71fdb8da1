//! The file coders against their peers, on one thread.
//!
//! `cargo bench --features peers --bench coders [-- FILE]` codes 10 MB of generated text, or FILE
//! repeated to that size. Every contender counts the bytes, builds its model and codes, block by
//! block. They take turns, and each one's best round counts, so a busy machine hurts all alike.

use std::ffi::{c_int, c_uint, c_void};
use std::time::Instant;

use constriction::stream::model::ContiguousCategoricalEntropyModel;
use constriction::stream::queue::{RangeDecoder, RangeEncoder};
use constriction::stream::stack::AnsCoder;
use constriction::stream::{Decode, Encode};
use entropane::bench::coders::{BLOCK, FileCoder};

const SIZE: usize = 10_000_000;
const ROUNDS: usize = 15;

/// Words of English letters, drawn by Zipf's law, in sentences and lines: about 4.5 bits a byte.
fn generated_text() -> Vec<u8> {
    let mut random = fastrand::Rng::with_seed(1952);
    let words = vocabulary(&mut random);
    let mut text: Vec<u8> = Vec::new();
    let mut line_start = 0;
    let mut starts_sentence = true;
    while text.len() < SIZE {
        let word_start = text.len();
        let rank = (words.len() as f64).powf(random.f64()) as usize - 1;
        text.extend(&words[rank]);
        if starts_sentence || random.u8(..30) == 0 {
            text[word_start].make_ascii_uppercase();
        }
        starts_sentence = false;
        if let Some(mark) = b",,,,,,,,.....;:!?\"".get(random.usize(..110)) {
            text.push(*mark);
            starts_sentence = b".!?".contains(mark);
        }
        if text.len() - line_start > 66 {
            line_start = text.len();
            text.push(b'\n');
        } else {
            text.push(b' ');
        }
    }
    text.truncate(SIZE);
    text
}

/// Random words, of which the commoner ones are the shorter.
fn vocabulary(random: &mut fastrand::Rng) -> Vec<Vec<u8>> {
    let mut words = Vec::new();
    for rank in 2..8000usize {
        let length = rank.ilog2() as usize / 2 + 1 + rank % 3;
        words.push((0..length).map(|_| letter(random)).collect());
    }
    words
}

/// A letter, about as often as English has it.
fn letter(random: &mut fastrand::Rng) -> u8 {
    const COMMON: &[u8] = b"eeeeeeeeeeeetttttttttaaaaaaaaooooooooiiiiiiinnnnnnnsssssshhhhhhrrrrrr\
        ddddllllcccuuummwwffggyyppbvk";
    const RARE: &[u8] = b"jxqz'-";
    let letters = if random.u8(..200) == 0 { RARE } else { COMMON };
    letters[random.usize(..letters.len())]
}

/// A coder of blocks. It keeps the coded form, so that its buffers are warm after the first round.
trait Contender {
    fn encode(&mut self, block: &[u8]);
    fn decode(&mut self, block: &mut [u8]);
    fn size(&self) -> usize;
}

/// One of our coders, on bare blocks or inside the container.
struct Ours {
    coder: FileCoder,
    in_container: bool,
    coded: Vec<u8>,
}

impl Ours {
    fn new(name: &str, in_container: bool) -> Self {
        Self {
            coder: FileCoder::named(name),
            in_container,
            coded: Vec::new(),
        }
    }
}

impl Contender for Ours {
    fn encode(&mut self, block: &[u8]) {
        self.coded.clear();
        if self.in_container {
            self.coder.pack(block, &mut self.coded)
        } else {
            self.coder.encode_block(block, &mut self.coded)
        }
    }

    fn decode(&mut self, block: &mut [u8]) {
        if self.in_container {
            FileCoder::unpack(&self.coded, block)
        } else {
            self.coder.decode_block(&self.coded, block)
        }
    }

    fn size(&self) -> usize {
        self.coded.len()
    }
}

/// Raw deflate, without a checksum, in the mode that looks for no matches.
#[derive(Default)]
struct Zlib {
    coded: Vec<u8>,
    size: usize,
}

impl Zlib {
    /// Runs `work` on a stream from `input` to `output`, and returns the bytes that it wrote.
    fn run(
        input: &[u8],
        output: &mut [u8],
        work: impl FnOnce(*mut libz_sys::z_stream, c_int) -> c_int,
    ) -> usize {
        // Zeros ask zlib for its own allocator. Rust's type forbids them, so it is never made whole.
        let mut stream = std::mem::MaybeUninit::<libz_sys::z_stream>::zeroed();
        let stream = stream.as_mut_ptr();
        // SAFETY: the stream is ours, and both buffers outlive it.
        unsafe {
            (*stream).next_in = input.as_ptr().cast_mut();
            (*stream).avail_in = input.len() as c_uint;
            (*stream).next_out = output.as_mut_ptr();
            (*stream).avail_out = output.len() as c_uint;
            assert_eq!(
                work(stream, size_of::<libz_sys::z_stream>() as c_int),
                libz_sys::Z_STREAM_END
            );
            (*stream).total_out as usize
        }
    }
}

impl Contender for Zlib {
    fn encode(&mut self, block: &[u8]) {
        use libz_sys::*;
        self.coded.resize(2 * block.len(), 0);
        // SAFETY: the stream is initialised, used and ended in turn.
        self.size = Self::run(block, &mut self.coded, |stream, size| unsafe {
            deflateInit2_(
                stream,
                6,
                Z_DEFLATED,
                -15,
                9,
                Z_HUFFMAN_ONLY,
                zlibVersion(),
                size,
            );
            let status = deflate(stream, Z_FINISH);
            deflateEnd(stream);
            status
        });
    }

    fn decode(&mut self, block: &mut [u8]) {
        use libz_sys::*;
        // SAFETY: as above.
        Self::run(&self.coded[..self.size], block, |stream, size| unsafe {
            inflateInit2_(stream, -15, zlibVersion(), size);
            let status = inflate(stream, Z_FINISH);
            inflateEnd(stream);
            status
        });
    }

    fn size(&self) -> usize {
        self.size
    }
}

// huff0 is internal to zstd, so these follow lib/common/huf.h of the version that Cargo.toml pins.
use zstd_sys as _;
unsafe extern "C" {
    fn HUF_compress4X_repeat(
        to: *mut u8,
        room: usize,
        from: *const u8,
        size: usize,
        max_symbol: c_uint,
        table_log: c_uint,
        workspace: *mut c_void,
        workspace_size: usize,
        table: *mut usize,
        repeat: *mut c_int,
        flags: c_int,
    ) -> usize;
    fn HUF_decompress4X_hufOnly_wksp(
        table: *mut u32,
        to: *mut u8,
        size: usize,
        from: *const u8,
        coded_size: usize,
        workspace: *mut c_void,
        workspace_size: usize,
        flags: c_int,
    ) -> usize;
}

#[derive(Default)]
struct Huff0 {
    coded: Vec<u8>,
    size: usize,
}

impl Huff0 {
    const BLOCK: usize = 128 << 10;

    /// `HUF_flags_bmi2`, where the processor has those instructions.
    fn flags() -> c_int {
        #[cfg(target_arch = "x86_64")]
        return is_x86_feature_detected!("bmi2").into();
        #[cfg(not(target_arch = "x86_64"))]
        0
    }
}

impl Contender for Huff0 {
    fn encode(&mut self, block: &[u8]) {
        self.coded.resize(2 * Self::BLOCK, 0);
        let mut workspace = [0u64; 1088];
        let mut table = [0usize; 257];
        let mut repeat = 0;
        // SAFETY: every buffer has the size that is passed, or that huf.h asks for.
        self.size = unsafe {
            HUF_compress4X_repeat(
                self.coded.as_mut_ptr(),
                self.coded.len(),
                block.as_ptr(),
                block.len(),
                255,
                11,
                workspace.as_mut_ptr().cast(),
                size_of_val(&workspace),
                table.as_mut_ptr(),
                &mut repeat,
                Self::flags(),
            )
        };
        assert!(
            (2..block.len()).contains(&self.size),
            "huff0 does not code this block: give a text"
        );
    }

    fn decode(&mut self, block: &mut [u8]) {
        let mut workspace = [0u64; 320];
        let mut table = [0u32; 1 + (1 << 12)];
        table[0] = 12 * 0x0100_0001;
        // SAFETY: as above.
        let size = unsafe {
            HUF_decompress4X_hufOnly_wksp(
                table.as_mut_ptr(),
                block.as_mut_ptr(),
                block.len(),
                self.coded.as_ptr(),
                self.size,
                workspace.as_mut_ptr().cast(),
                size_of_val(&workspace),
                Self::flags(),
            )
        };
        assert_eq!(size, block.len());
    }

    fn size(&self) -> usize {
        self.size
    }
}

/// constriction with 32-bit words, its fastest, and the 12-bit model that it offers for lookup tables.
#[derive(Default)]
struct Constriction {
    is_ans: bool,
    counts: Vec<f64>,
    words: Vec<u32>,
}

impl Constriction {
    fn model(&self) -> ContiguousCategoricalEntropyModel<u16, Vec<u16>, 12> {
        ContiguousCategoricalEntropyModel::from_floating_point_probabilities_fast(
            &self.counts,
            None,
        )
        .unwrap()
    }
}

impl Contender for Constriction {
    fn encode(&mut self, block: &[u8]) {
        // Four tables take turns, so that counting a byte need not wait for the one before.
        let mut counts = [[0u32; 256]; 4];
        for bytes in block.chunks(4) {
            for (table, &byte) in counts.iter_mut().zip(bytes) {
                table[usize::from(byte)] += 1;
            }
        }
        self.counts = (0..256)
            .map(|byte| counts.iter().map(|table| f64::from(table[byte])).sum())
            .collect();
        let model = self.model();
        let symbols = block.iter().map(|&byte| usize::from(byte));
        let mut words = std::mem::take(&mut self.words);
        words.clear();
        self.words = if self.is_ans {
            let mut coder = AnsCoder::<u32, u64>::from_compressed(words).unwrap();
            coder
                .encode_iid_symbols_reverse(symbols, model.as_view())
                .unwrap();
            coder.into_compressed().unwrap()
        } else {
            let mut coder = RangeEncoder::<u32, u64>::with_write_backend(words);
            coder.encode_iid_symbols(symbols, model.as_view()).unwrap();
            coder.into_compressed().unwrap()
        };
    }

    fn decode(&mut self, block: &mut [u8]) {
        let model = self.model().to_lookup_decoder_model();
        if self.is_ans {
            let mut coder = AnsCoder::<u32, u64, _>::from_compressed_slice(&self.words).unwrap();
            block.fill_with(|| coder.decode_symbol(model.as_view()).unwrap() as u8);
        } else {
            let mut coder = RangeDecoder::<u32, u64, _>::from_compressed(&self.words[..]).unwrap();
            block.fill_with(|| coder.decode_symbol(model.as_view()).unwrap() as u8);
        }
    }

    fn size(&self) -> usize {
        4 * self.words.len()
    }
}

/// One contender for each block of the text, and the best times so far.
struct TimedCoder {
    name: String,
    block_size: usize,
    blocks: Vec<Box<dyn Contender>>,
    encode_seconds: f64,
    decode_seconds: f64,
}

impl TimedCoder {
    fn new<C: Contender + 'static>(name: &str, block_size: usize, new: impl Fn() -> C) -> Self {
        let mut blocks: Vec<Box<dyn Contender>> = Vec::new();
        for _ in 0..SIZE.div_ceil(block_size) {
            blocks.push(Box::new(new()));
        }
        Self {
            name: name.into(),
            block_size,
            blocks,
            encode_seconds: f64::INFINITY,
            decode_seconds: f64::INFINITY,
        }
    }

    fn ours(name: &str) -> Self {
        Self::new(name, BLOCK, || Ours::new(name, false))
    }

    fn ours_in_container(name: &str) -> Self {
        Self::new(&format!("{name}, whole file"), SIZE, || {
            Ours::new(name, true)
        })
    }

    fn round(&mut self, text: &[u8], decoded: &mut [u8]) {
        decoded.fill(0);
        let start = Instant::now();
        for (coder, block) in self.blocks.iter_mut().zip(text.chunks(self.block_size)) {
            coder.encode(block);
        }
        self.encode_seconds = self.encode_seconds.min(start.elapsed().as_secs_f64());

        let start = Instant::now();
        for (coder, block) in self
            .blocks
            .iter_mut()
            .zip(decoded.chunks_mut(self.block_size))
        {
            coder.decode(block);
        }
        self.decode_seconds = self.decode_seconds.min(start.elapsed().as_secs_f64());
        assert!(text == decoded, "{} does not restore the text", self.name);
    }

    fn print(&self) {
        let megabytes = SIZE as f64 / 1e6;
        let encode = megabytes / self.encode_seconds;
        let decode = megabytes / self.decode_seconds;
        let coded_bytes: usize = self.blocks.iter().map(|coder| coder.size()).sum();
        let bits = 8.0 * coded_bytes as f64 / SIZE as f64;
        println!("{:<34}{encode:>9.0}{decode:>9.0}{bits:>11.3}", self.name);
    }

    /// Prints how many times as fast as the `peer` this one is, and whether that meets the `target`.
    fn print_against(&self, peer: &Self, target: f64) {
        let encode = peer.encode_seconds / self.encode_seconds;
        let decode = peer.decode_seconds / self.decode_seconds;
        let verdict = if encode.min(decode) >= target {
            "met"
        } else {
            "MISSED"
        };
        let names = format!("{} / {}", self.name, peer.name);
        println!("{names:<42}{encode:>9.2}{decode:>9.2}{target:>9.1}  {verdict}");
    }
}

/// The file that the arguments name, repeated to [`SIZE`], or else generated text.
fn text_to_code() -> Vec<u8> {
    let mut arguments = std::env::args().skip(1);
    let Some(path) = arguments.find(|argument| !argument.starts_with("--")) else {
        return generated_text();
    };
    let file = std::fs::read(path).expect("the file can be read");
    assert!(!file.is_empty(), "the file is empty");
    file.into_iter().cycle().take(SIZE).collect()
}

fn main() {
    let text = text_to_code();
    let mut decoded = vec![0; SIZE];
    let mut entries = [
        TimedCoder::ours("huffman"),
        TimedCoder::new("zlib, Huffman only", SIZE, Zlib::default),
        TimedCoder::new("huff0", Huff0::BLOCK, Huff0::default),
        TimedCoder::ours("arithmetic"),
        TimedCoder::new("constriction, range coder", BLOCK, Constriction::default),
        TimedCoder::ours("rans"),
        TimedCoder::new("constriction, ANS", BLOCK, || Constriction {
            is_ans: true,
            ..Constriction::default()
        }),
    ];
    for _ in 0..ROUNDS {
        for entry in &mut entries {
            entry.round(&text, &mut decoded);
        }
    }
    println!(
        "{:<34}{:>9}{:>9}{:>11}",
        "MB/s", "encode", "decode", "bits/byte"
    );
    for entry in &entries {
        entry.print();
    }

    println!(
        "\n{:<42}{:>9}{:>9}{:>9}",
        "Ours over the peer", "encode", "decode", "target"
    );
    let [huffman, zlib, huff0, arithmetic, peer_range, rans, peer_ans] = &entries;
    huffman.print_against(zlib, 3.0);
    huffman.print_against(huff0, 0.6);
    arithmetic.print_against(peer_range, 1.0);
    rans.print_against(peer_ans, 1.5);

    println!("\nIn the container, with its checksums and copies");
    for name in FileCoder::names() {
        let mut entry = TimedCoder::ours_in_container(name);
        let start = Instant::now();
        while start.elapsed().as_secs_f64() < 0.5 {
            entry.round(&text, &mut decoded);
        }
        entry.print();
    }
}
