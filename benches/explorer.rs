//! Frame times of the explorer, and the speed of Huffman lengths, each against a baseline.
//!
//!     cargo bench --features bench --bench explorer

use std::hint::black_box;
use std::io::Write;
use std::time::Instant;

use entropane::bench::explorer::Explorer;
use entropane::{Code, Options, Source, huffman_lengths};

/// The milliseconds of one frame at 60 Hz.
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
    let mut times = Vec::new();
    for index in 0..SAMPLES {
        times.push(milliseconds(|| explorer.press(keys[index % 2])));
    }
    times
}

/// The time of each last keystroke of a weight. No value comes twice, so no answer is remembered.
fn edits(mut explorer: Explorer, prefix: &str) -> KeyTimes {
    let mut times = KeyTimes::default();
    for index in 0..SAMPLES {
        explorer.press_briskly(&format!("{prefix}{:03}", index + 100));
        times.add(&mut explorer, "7");
        explorer.press_briskly("Enter");
    }
    times
}

/// The time of each of so many presses of one key.
fn holding(mut explorer: Explorer, key: &str, presses: usize) -> KeyTimes {
    let mut times = KeyTimes::default();
    for _ in 0..presses {
        times.add(&mut explorer, key);
    }
    times
}

/// Milliseconds from a key.
#[derive(Default)]
struct KeyTimes {
    to_frame: Vec<f64>,
    /// Until the ruler and its charts are there too. This is taken for one key in twenty.
    to_charts: Vec<f64>,
}

impl KeyTimes {
    fn add(&mut self, explorer: &mut Explorer, key: &str) {
        let time = milliseconds(|| explorer.press_briskly(key));
        self.to_frame.push(time);
        if self.to_frame.len().is_multiple_of(20) {
            self.to_charts
                .push(time + milliseconds(|| explorer.press("C-l")));
        }
    }
}

fn on_default_source() -> Explorer {
    Explorer::on_source("0.4 0.3 0.2 0.1".parse().unwrap(), 1)
}

fn on_biased_coin(n: usize) -> Explorer {
    Explorer::on_source("0.9 0.1".parse().unwrap(), n)
}

fn key_to_frame(random: &mut fastrand::Rng) {
    let move_time = percentile(moves(&mut on_default_source(), ["Down", "Up"]), 0.99);
    println!(
        "Key to finished frame at 160x48, 99th percentile; a cursor move takes {move_time:.2} ms"
    );

    let times = edits(Explorer::on_source(random_source(256, random), 1), "5");
    report_edits("an edit with 256 symbols", times, move_time);
    let times = edits(on_biased_coin(100), "0.9");
    report_edits("an edit of a binary source at n = 100", times, move_time);
    let times = edits(Explorer::on_source(random_source(26, random), 3), "5");
    report_edits("an edit of 26 symbols at n = 3", times, move_time);
    let times = holding(on_biased_coin(1), "Right", 299);
    report_edits("holding Right from n = 1 to 300", times, move_time);
    let times = holding(on_biased_coin(1000), "-", 39);
    report_edits("sliding down from 0.9 at n = 1,000", times, move_time);
    let times = holding(on_biased_coin(1000), "(", 200);
    report_edits("the same by fine steps", times, move_time);
}

fn report_edits(name: &str, times: KeyTimes, move_time: f64) {
    let median = percentile(times.to_frame.clone(), 0.5);
    let time = percentile(times.to_frame, 0.99);
    let charts = percentile(times.to_charts, 0.5);
    let frames = time / FRAME;
    let moves = time / move_time;
    println!(
        "  {name:40} {time:6.2} ms  {frames:4.2} of a 60 Hz frame  {moves:5.1} cursor moves  \
         (median {median:.2} ms; with the charts {charts:.0} ms)"
    );
}

fn large_frames(random: &mut fastrand::Rng) {
    let letters = b"eeeeeetttttaaaaooooiiinnnssshhrrddlcumwfgypbvk          ,.\n";
    let text: Vec<u8> = (0..10_000_000)
        .map(|_| letters[random.usize(..letters.len())])
        .collect();
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(&text).unwrap();

    println!("A frame at 160x48, median, against the same keys on the default source");
    let redraw = ["C-l", "C-l"];
    let down_and_up = ["Down", "Up"];
    for (name, opening, keys) in [
        ("2^1000 leaves, redrawn", "", redraw),
        ("2^1000 leaves, moving in the tree", "Tab", down_and_up),
        ("2^1000 leaves, moving among the runs", "b", down_and_up),
    ] {
        report_frames(name, on_biased_coin(1000), opening, keys);
    }
    for (name, keys) in [
        ("a 10 MB message, redrawn", redraw),
        ("a 10 MB message, moving at its end", ["h", "l"]),
    ] {
        report_frames(name, Explorer::on_file(file.path()), "BTab End", keys);
    }
}

/// Presses the `opening` keys, and then times the two `keys` in turn.
fn report_frames(name: &str, mut explorer: Explorer, opening: &str, keys: [&str; 2]) {
    let mut baseline = on_default_source();
    explorer.press(opening);
    baseline.press(opening);
    let mut times = Vec::new();
    let mut baseline_times = Vec::new();
    // Turn about, so that both meet the same machine.
    for index in 0..5 * SAMPLES {
        let key = keys[index % 2];
        times.push(milliseconds(|| explorer.press(key)));
        baseline_times.push(milliseconds(|| baseline.press(key)));
    }
    let time = percentile(times, 0.5);
    let baseline_time = percentile(baseline_times, 0.5);
    let ratio = time / baseline_time;
    println!("  {name:40} {time:6.2} ms  {ratio:4.2} times {baseline_time:.2} ms");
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
    let mut sort = Vec::new();
    let mut bare = Vec::new();
    let mut whole = Vec::new();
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

/// An argument picks the parts that have it in their names.
fn main() {
    let mut random = fastrand::Rng::with_seed(1952);
    let mut arguments = std::env::args().skip(1);
    let wanted = arguments
        .find(|argument| !argument.starts_with('-'))
        .unwrap_or_default();
    if "edits".contains(&wanted) {
        key_to_frame(&mut random);
    }
    if "frames".contains(&wanted) {
        large_frames(&mut random);
    }
    if "lengths".contains(&wanted) {
        lengths(&mut random);
    }
}
