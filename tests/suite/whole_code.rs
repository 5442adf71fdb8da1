//! Explore shows the whole code at every size: its table, its tree and its stream.

use crate::support::{assert_shows, json, screen, snapshot};

/// The text inside the pane whose title starts with `title`, with single spaces between words.
fn pane(screen: &str, title: &str) -> String {
    let rows: Vec<Vec<char>> = screen.lines().map(|line| line.chars().collect()).collect();
    let heading = format!(" {title} ");
    let mut lines = screen.lines().enumerate();
    let (top, at) = lines
        .find_map(|(y, line)| Some((y, line.find(&heading)?)))
        .unwrap_or_else(|| panic!("there is no {title} in:\n{screen}"));
    let left = screen.lines().nth(top).unwrap()[..at].chars().count();
    let width = rows[top][left..].iter().position(|c| "┐┓".contains(*c));
    let mut text = String::new();
    for row in &rows[top + 1..] {
        if "└┗".contains(row[left - 1]) {
            break;
        }
        let inside: String = row[left..left + width.unwrap()].iter().collect();
        let words: Vec<&str> = inside.split_whitespace().collect();
        text += &format!(" {} \n", words.join(" "));
    }
    text
}

/// The row and the column of each pane's title.
fn title_places(screen: &str) -> Vec<(usize, usize)> {
    let mut places = Vec::new();
    for (y, line) in screen.lines().enumerate() {
        for title in [" Source ", " Code tree ", " Metrics ", " Bit stream "] {
            if let Some(at) = line.find(title) {
                places.push((y, line[..at].chars().count()));
            }
        }
    }
    places
}

#[test]
fn the_panes_stay_where_they_are() {
    for size in ["80x24", "160x48"] {
        let first = title_places(&screen("", size, ""));
        assert_eq!(first.len(), 4);
        for (arguments, keys) in [
            ("1 2 3 4 5 6 7 8 9", ""),
            ("--preset english", "Right"),
            ("0.9 0.1 -n 100", ""),
            ("", "f"),
        ] {
            assert_eq!(title_places(&screen(arguments, size, keys)), first);
        }
    }
}

#[test]
fn every_block_of_a_small_code_is_in_sight_with_its_codeword() {
    for arguments in [
        "0.4 0.3 0.2 0.1 -n 2",
        "7 5 3 2 -n 2",
        "0.7 0.2 0.1 -n 2",
        "0.9 0.1 -n 2",
        "0.9 0.1 -n 3",
        "0.9 0.1 -n 4",
        "0.99 0.01 -n 4",
    ] {
        let table = pane(&screen(arguments, "80x24", ""), "Source");
        let words: Vec<&str> = table.split_whitespace().collect();
        let call: Vec<&str> = ["report"].into_iter().chain(arguments.split(' ')).collect();
        for row in json(&call)["codewords"].as_array().unwrap() {
            let name = words.iter().position(|word| row["symbol"] == *word);
            let after_name = &words[name.unwrap_or_else(|| panic!("{row} in {table}")) + 1..];
            let is_name = |word: &&&str| word.starts_with(char::is_uppercase);
            let mut cells = after_name.iter().take_while(|word| !is_name(word));
            assert!(
                cells.any(|cell| row["codeword"] == *cell),
                "{row} in {table}"
            );
        }
    }
    snapshot("explore_pairs", &screen("", "80x24", "Right"));
}

#[test]
fn symbols_are_edited_at_any_block_size() {
    // A fair coin needs one bit a toss, whatever n is.
    let edited = screen("0.9 0.1 -n 100", "80x24", "b Down 0.1 Enter");
    assert_shows(&pane(&edited, "Metrics"), &[" L 1.0000 "]);
    assert_shows(&pane(&edited, "Source"), &["> A 0.1 "]);
}

#[test]
fn the_table_has_the_parts_of_the_entropy_and_the_old_codewords() {
    let table = pane(&screen("0.5 0.25 0.25", "80x24", ""), "Source");
    assert_shows(&table, &[" B 0.25 2.0000 0.5000 ", " sum 1.00 1.5000 "]);
    // Shannon gives D 1110, where Huffman gave it 111.
    let table = pane(&screen("", "80x24", "m Down Enter"), "Source");
    assert_shows(&table, &[" was ", "*1110 111 "]);
}

#[test]
fn sorting_keeps_the_probabilities_of_fractions() {
    let weights = "0.01 ".repeat(40) + "1/5 1/5 1/5";
    let table = pane(&screen(&weights, "160x30", "S Home"), "Source");
    let rows = table.lines().filter(|row| row.contains("1/5"));
    assert_eq!(
        rows.filter(|row| row.contains(" 0.20 ")).count(),
        3,
        "{table}"
    );
}

#[test]
fn the_tree_has_all_english_letters_and_goes_to_the_one_that_is_found() {
    let found = screen("--preset english", "80x24", "/ q Enter");
    let tree = pane(&found, "Code tree");
    let drawing = tree.split("0 goes down").next().unwrap();
    for letter in 'a'..='z' {
        assert_eq!(drawing.matches(letter).count(), 1, "{letter} in {tree}");
    }
    assert_shows(&tree, &[" q p = 0.0010 101111110 "]);
    snapshot("explore_english", &found);
    let outline = screen("--preset english", "80x24", "g / q Enter");
    assert_shows(&pane(&outline, "Code tree"), &[" 0 q 101111110 "]);
}

#[test]
fn dummies_and_unused_branches_are_marked() {
    // 26 leaves and one dummy fill a ternary tree.
    let ternary = screen("--preset english --radix 3", "80x24", "");
    assert_shows(&ternary, &["dummy = ░"]);
    assert_eq!(pane(&ternary, "Code tree").matches('░').count(), 1);
    // After z, which is 11001, the branches 1101 and 111 are left over.
    let fixed = screen("--preset english --method fixed", "80x24", "");
    assert_shows(&fixed, &["unused = ░"]);
    assert_eq!(pane(&fixed, "Code tree").matches('░').count(), 2);
}

#[test]
fn at_large_n_the_panes_open_where_the_probability_is() {
    let large = screen("0.9 0.1 -n 1000", "80x24", "");
    // C(1000, 100) × 0.9^900 × 0.1^100 = 0.0420.
    assert_shows(&pane(&large, "Source"), &[" A×900 B×100 0.0420 "]);
    assert_shows(&pane(&large, "Code tree"), &[" nH = 469.00 "]);
    assert_shows(&pane(&large, "Bit stream"), &[" nH = 469.00 bits vs nH "]);
    snapshot("explore_levels", &large);
}

#[test]
fn a_few_runs_have_the_blocks_of_the_selected_one_below_them() {
    let table = |keys| pane(&screen("0.9 0.1 -n 7", "160x48", keys), "Source");
    // 0.9^7 = 0.4783, and 0.9^5 × 0.1^2 = 0.0059.
    assert_shows(&table(""), &[" A×7 1 0.4783 ", " AAAAAAA █"]);
    assert_shows(
        &table("b Down Down"),
        &["> A×5 B×2 21 ", " AAAAABB ", " 0.0059 59049/10000000 "],
    );
}

#[test]
fn a_level_opens_the_outline_at_one_of_its_leaves() {
    // The fourth row has the lengths 37 to 46, and its likeliest blocks have seven Bs.
    let opened = screen("0.9 0.1 -n 100", "80x24", "Tab Down Down Down Enter");
    assert_shows(&opened, &["◀ depth 37 ▶", "> A×93 B×7"]);
    assert_shows(&pane(&opened, "Code tree"), &["digit, block, codeword p"]);
    let up = screen("0.9 0.1 -n 100", "80x24", "Tab Down Down Down Enter Left");
    assert_shows(&up, &["◀ depth 36 ▶", "n = 100"]);
    assert_shows(
        &screen("0.9 0.1 -n 100", "80x24", "Tab Enter g"),
        &["by levels"],
    );
}

#[test]
fn the_outline_unfolds_all_at_once() {
    // 16 leaves have 15 nodes above them.
    let unfolded = pane(&screen("-n 2", "120x60", "U z"), "Code tree");
    assert_eq!(unfolded.matches('▾').count(), 15, "{unfolded}");
    let low = pane(&screen("-n 2", "80x24", "U"), "Code tree");
    assert!(!low.contains('▸'), "{low}");
    assert_shows(&pane(&screen("-n 2", "80x24", "U U"), "Code tree"), &["▸"]);
}

#[test]
fn the_method_menu_leaves_the_tree_and_the_metrics_in_sight() {
    let previewed = screen("", "80x24", "m Down");
    let chosen = screen("", "80x24", "m Down Enter");
    for title in ["Code tree", "Metrics"] {
        assert_eq!(pane(&previewed, title), pane(&chosen, title));
    }
}

#[test]
fn all_methods_stand_side_by_side_for_every_symbol() {
    let table = |keys| pane(&screen("--preset english", "80x24", keys), "All methods,");
    // The fixed-length code counts up from a, so e is 4 and z is 25.
    assert_shows(&table("M Right"), &[" e 0.1270 000 000 *0011 *00100 "]);
    assert_shows(
        &table("M Right End"),
        &[" z 0.0007 ", " *11001 ", " 5.0000 "],
    );
}

#[test]
fn typed_bits_are_decoded_as_far_as_they_go() {
    let stream =
        |arguments, keys| pane(&screen(arguments, "80x24", keys), "Bit stream").replace(" \n", "");
    // The code is 0, 10, 110, 111.
    assert_shows(&stream("", "D 0 Space 110,10 Enter"), &["✓ Decoded: ACB"]);
    assert_shows(
        &stream("", "D 01101011 Enter"),
        &["From bit 7: 11 is only the start of C or D. Decoded so far: ACB"],
    );
    // Shannon's is 00, 01, 101, 1110, and the same bits follow the change of method.
    assert_shows(
        &stream("", "D 0001100 Enter m Down Enter"),
        &["From bit 5: no codeword starts with 100. Decoded so far: AB"],
    );
    assert_shows(
        &stream("--radix 3", "D 02 Enter d 2 Enter"),
        &["Digit 2 is 2, which a binary code does not have"],
    );
    assert_shows(&stream("--method one-to-one", "D 01 Enter"), &["ambiguous"]);
    assert_shows(
        &screen("", "80x24", "D 012"),
        &["binary digits run from 0 to 1"],
    );
    assert_shows(&stream("", "D 0110 Enter i DD Enter"), &[" 111 111 "]);
    snapshot("explore_decoding", &screen("", "80x24", "D 01101011 Enter"));
}

#[test]
fn typed_bits_are_saved_with_the_document() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("bits.toml");
    let path = path.to_str().unwrap();
    screen("", "80x24", &format!("D 011010 Enter s C-u {path} Enter"));
    let opened = screen(&format!("--open {path}"), "80x24", "");
    assert_shows(&opened, &["✓ Decoded: ACB"]);
}

#[test]
fn a_packed_tree_in_ascii_tells_its_corners_from_its_tees() {
    let ascii = screen("--preset english --ascii", "80x24", "");
    // In Unicode these are i n a├─┐o├───┐ and k├───┐.
    assert_shows(&ascii, &[r"i n a|-\o|---\", r"k|---\"]);
}
