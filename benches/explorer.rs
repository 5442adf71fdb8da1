//! Frame times of the explorer, and the speed of Huffman lengths, each against a baseline.
//!
//!     cargo bench --features bench --bench explorer

use std::hint::black_box;
use std::io::Write;
use std::time::Instant;

use entropane::bench::explorer::Explorer;
use entropane::{Code, Options, Source, huffman_lengths};

const FRAME: f64 = 1000.0 / 60.0;
const SAMPLES: usize = 600;

fn milliseconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64() * 1e3
}

fn percentile(mut times: Vec<f64>, share: f64) -> f64 {
    times.sort_by(f64::total_cmp);
    times[((times.len() - 1) as f64 * share).round() as usize]
}

fn random_source(symbols: usize, random: &mut fastrand::Rng) -> Source {
    Source::new((0..symbols).map(|symbol| (format!("s{symbol}"), random.u32(1..1_000_000))))
        .unwrap()
}

/// The time of each key that moves the cursor to and fro.
fn moves(explorer: &mut Explorer, keys: [&str; 2]) -> Vec<f64> {
    (0..SAMPLES)
        .map(|index| milliseconds(|| explorer.press(keys[index % 2])))
        .collect()
}

/// The time of each last keystroke of a weight. No value comes twice, so no answer is remembered.
fn edits(explorer: &mut Explorer, prefix: &str) -> Vec<f64> {
    let edit = |index: usize| {
        explorer.press(&format!("{prefix}{:03}", index + 100));
        let time = milliseconds(|| explorer.press("7"));
        explorer.press("Enter");
        time
    };
    (0..SAMPLES).map(edit).collect()
}

fn key_to_frame(random: &mut fastrand::Rng) {
    let plain = percentile(
        moves(
            &mut Explorer::on_source("0.4 0.3 0.2 0.1".parse().unwrap(), 1),
            ["Down", "Up"],
        ),
        0.99,
    );
    println!("Key to finished frame at 160x48, 99th percentile; a cursor move takes {plain:.2} ms");
    let cases = [
        (
            "an edit with 256 symbols",
            random_source(256, random),
            1,
            "5",
        ),
        (
            "an edit of a binary source at n = 100",
            "0.9 0.1".parse().unwrap(),
            100,
            "0.9",
        ),
        (
            "an edit of 26 symbols at n = 3",
            random_source(26, random),
            3,
            "5",
        ),
    ];
    for (name, source, n, prefix) in cases {
        let times = edits(&mut Explorer::on_source(source, n), prefix);
        let [time, median] = [0.99, 0.5].map(|share| percentile(times.clone(), share));
        let (frames, moves) = (time / FRAME, time / plain);
        println!(
            "  {name:40} {time:6.2} ms  {frames:4.2} of a 60 Hz frame  {moves:5.1} cursor moves  (median {median:.2} ms)"
        );
    }
}

fn large_frames(random: &mut fastrand::Rng) {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    let letters = b"eeeeeetttttaaaaooooiiinnnssshhrrddlcumwfgypbvk          ,.\n";
    file.write_all(
        &(0..10_000_000)
            .map(|_| letters[random.usize(..letters.len())])
            .collect::<Vec<_>>(),
    )
    .unwrap();
    let default = || Explorer::on_source("0.4 0.3 0.2 0.1".parse().unwrap(), 1);
    let thousand = || Explorer::on_source("0.9 0.1".parse().unwrap(), 1000);
    println!("A frame at 160x48, median, against the same keys on the default source");
    let cases = [
        ("2^1000 leaves, redrawn", thousand(), "", ["C-l", "C-l"]),
        (
            "2^1000 leaves, moving in the tree",
            thousand(),
            "Tab",
            ["Down", "Up"],
        ),
        (
            "2^1000 leaves, moving among the runs",
            thousand(),
            "b",
            ["Down", "Up"],
        ),
        (
            "a 10 MB message, redrawn",
            Explorer::on_file(file.path()),
            "BTab End",
            ["C-l", "C-l"],
        ),
        (
            "a 10 MB message, moving at its end",
            Explorer::on_file(file.path()),
            "BTab End",
            ["h", "l"],
        ),
    ];
    for (name, mut explorer, first, keys) in cases {
        let mut baseline = default();
        [&mut explorer, &mut baseline]
            .into_iter()
            .for_each(|explorer| explorer.press(first));
        // Turn about, so that both meet the same machine.
        let pair = |index: usize| {
            [&mut explorer, &mut baseline].map(|it| milliseconds(|| it.press(keys[index % 2])))
        };
        let pairs: Vec<[f64; 2]> = (0..5 * SAMPLES).map(pair).collect();
        let [time, plain] =
            [0, 1].map(|side| percentile(pairs.iter().map(|pair| pair[side]).collect(), 0.5));
        println!(
            "  {name:40} {time:6.2} ms  {:4.2} times {plain:.2} ms",
            time / plain
        );
    }
}

fn lengths(random: &mut fastrand::Rng) {
    let weights: Vec<u64> = (0..1 << 20).map(|_| random.u64(1..1 << 32)).collect();
    let source = Source::new(
        weights
            .iter()
            .enumerate()
            .map(|(symbol, weight)| (symbol.to_string(), weight)),
    )
    .unwrap();
    let (mut sort, mut bare, mut whole) = (Vec::new(), Vec::new(), Vec::new());
    for _ in 0..15 {
        let mut copy = weights.clone();
        sort.push(milliseconds(|| copy.sort_unstable()));
        bare.push(milliseconds(|| huffman_lengths(&weights).unwrap()));
        whole.push(milliseconds(|| {
            Code::new(&source, &Options::default()).unwrap()
        }));
    }
    let [sort, bare, whole] = [sort, bare, whole].map(|times| percentile(times, 0.5));
    println!("2^20 random weights, median; sort_unstable takes {sort:.1} ms");
    println!(
        "  {:40} {bare:6.1} ms  {:4.2} sorts",
        "every Huffman length",
        bare / sort
    );
    println!(
        "  {:40} {whole:6.1} ms  {:4.2} sorts",
        "the code and metrics of a built Source",
        whole / sort
    );
}

fn main() {
    let mut random = fastrand::Rng::with_seed(1952);
    let wanted = std::env::args()
        .skip(1)
        .find(|argument| !argument.starts_with('-'))
        .unwrap_or_default();
    let parts = [
        ("edits", key_to_frame as fn(&mut _)),
        ("frames", large_frames),
        ("lengths", lengths),
    ];
    parts
        .iter()
        .filter(|(name, _)| name.contains(&wanted))
        .for_each(|(_, part)| part(&mut random));
}
