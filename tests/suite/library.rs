//! The public API, which later releases must keep.

use entropane::{Code, Labels, Method, Options, Source, Ties};

#[test]
fn a_source_is_built_in_three_ways() {
    let counted = Source::from_text("abb").unwrap();
    assert_eq!(counted, Source::new([("a", 1), ("b", 2)]).unwrap());
    assert_eq!(counted, "a=1 b=2".parse().unwrap());
    let probabilities: Vec<_> = counted
        .probabilities()
        .map(|(name, p)| format!("{name}={p}"))
        .collect();
    assert_eq!(probabilities, ["a=1/3", "b=2/3"]);
    assert!((counted.entropy() - (3f64.log2() - 2.0 / 3.0)).abs() < 1e-15);
}

#[test]
fn options_choose_the_code() {
    let source: Source = "0.4 0.3 0.2 0.1".parse().unwrap();
    let codeword = |options: Options| Code::new(&source, &options).unwrap().codeword("D").unwrap();
    assert_eq!(codeword(Options::default().method(Method::Shannon)), "1110");
    assert_eq!(
        codeword(
            Options::default()
                .labels(Labels::Lighter)
                .ties(Ties::MinVariance)
        ),
        "110"
    );
    assert_eq!(codeword(Options::default().radix(4)), "3");
}

#[test]
fn mistakes_are_errors_that_name_their_cause() {
    let source: Source = "0.5 0.25 0.25".parse().unwrap();
    let error = |options: Options| Code::new(&source, &options).unwrap_err().to_string();
    assert!(error(Options::default().radix(1)).contains("radix 1"));
    assert!(error(Options::default().block_size(0)).contains("cannot be 0"));
    assert!(error(Options::default().block_size(usize::MAX)).contains("past the limit"));
    let code = Code::new(&source, &Options::default()).unwrap();
    assert!(
        code.codeword("AB")
            .unwrap_err()
            .to_string()
            .contains("\"AB\"")
    );
    assert!(
        code.decode("01", 2)
            .unwrap_err()
            .to_string()
            .contains("after 1 symbols")
    );
    assert!(
        code.decode("010", 1)
            .unwrap_err()
            .to_string()
            .contains("more digits follow")
    );
    assert!(
        code.decode("02", 1)
            .unwrap_err()
            .to_string()
            .contains("\"2\"")
    );
}
