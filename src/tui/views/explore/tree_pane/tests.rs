//! Reads drawn trees back from their characters, as a student would.

use std::collections::BTreeMap;
use std::sync::Arc;

use proptest::prelude::*;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::drawn_tree;
use super::packed::PackedDrawing;
use super::unfolding::Unfolding;
use crate::code::{Code, Decodability, Design, Digit, Method, Radix, code_unless_refused};
use crate::explain::levels::IdealLength;
use crate::source::Source;
use crate::support::Choice;
use crate::testing::seeded;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::look::{ChartDots, Look};
use crate::tui::views::explore::Highlight;

const LOOK: Look = Look {
    ascii: false,
    colour: true,
    dots: ChartDots::Braille,
};
const HAS_UP: &str = "│└┘┴├┤┼";
const HAS_DOWN: &str = "│┌┐┬├┤┼";
const HAS_LEFT: &str = "─┐┘┤┬┴┼";
const HAS_RIGHT: &str = "─┌└├┬┴┼";

/// A picture, turned if need be so that the root is at the top. `along` counts from there.
struct TreePicture<'a> {
    buffer: &'a Buffer,
    is_sideways: bool,
}

/// What stands at the end of a path: the capitals in its row, those downward from it, and
/// those downward in pairs.
#[derive(Debug)]
struct LeafText {
    in_row: String,
    downward: String,
    in_pairs: String,
}

impl TreePicture<'_> {
    fn on_screen(&self, x: i32, y: i32) -> char {
        let cell = self.buffer.cell((x as u16, y as u16));
        cell.and_then(|cell| cell.symbol().chars().next())
            .unwrap_or(' ')
    }

    fn position(&self, along: i32, across: i32) -> (i32, i32) {
        if self.is_sideways {
            (along, across)
        } else {
            (across, along)
        }
    }

    fn at(&self, along: i32, across: i32) -> char {
        let (x, y) = self.position(along, across);
        self.on_screen(x, y)
    }

    /// The characters with an arm to the earlier siblings, to the later ones, and to the leaves.
    fn arms(&self) -> [&'static str; 3] {
        if self.is_sideways {
            [HAS_UP, HAS_DOWN, HAS_RIGHT]
        } else {
            [HAS_LEFT, HAS_RIGHT, HAS_DOWN]
        }
    }

    fn is_fork(&self, along: i32, across: i32) -> bool {
        let [earlier, later, _] = self.arms();
        let character = self.at(along, across);
        earlier.contains(character) || later.contains(character)
    }

    fn leaves(&self) -> BTreeMap<Vec<Digit>, LeafText> {
        let mut leaves = BTreeMap::new();
        for along in 0..200 {
            if let Some(across) = (0..200).find(|&across| self.is_fork(along, across)) {
                self.follow(along, across, &[], &mut leaves);
                break;
            }
        }
        leaves
    }

    /// Follows a branch over digits and probabilities to a fork, a leaf or an unused end.
    fn follow(
        &self,
        mut along: i32,
        mut across: i32,
        path: &[Digit],
        leaves: &mut BTreeMap<Vec<Digit>, LeafText>,
    ) {
        while !self.is_fork(along, across) {
            match self.at(along, across) {
                'A'..='Z' | '•' => {
                    leaves.insert(path.to_vec(), self.leaf_text(along, across));
                    return;
                }
                ' ' | '░' | 'u' | 'm' | 's' => return,
                _ => along += 1,
            }
        }
        let [earlier, later, onward] = self.arms();
        while earlier.contains(self.at(along, across)) {
            across -= 1;
        }
        let mut digit = 0;
        loop {
            if onward.contains(self.at(along, across)) {
                self.follow(along + 1, across, &[path, &[digit]].concat(), leaves);
                digit += 1;
            }
            if !later.contains(self.at(along, across)) {
                break;
            }
            across += 1;
        }
    }

    fn leaf_text(&self, along: i32, across: i32) -> LeafText {
        let (x, y) = self.position(along, across);
        let is_name = |character: &char| character.is_ascii_uppercase() || *character == '•';
        let mut start = x;
        while is_name(&self.on_screen(start - 1, y)) {
            start -= 1;
        }
        let pairs = (y..).flat_map(|y| [self.on_screen(x, y), self.on_screen(x + 1, y)]);
        LeafText {
            in_pairs: pairs.take_while(is_name).collect(),
            in_row: (start..)
                .map(|x| self.on_screen(x, y))
                .take_while(is_name)
                .collect(),
            downward: (y..)
                .map(|y| self.on_screen(x, y))
                .take_while(is_name)
                .collect(),
        }
    }

    /// Whether the picture has just the code's codewords, each with its block's name or a dot.
    fn shows(&self, code: &Code) -> bool {
        let leaves = self.leaves();
        let mut count = 0;
        for block in code.all_blocks() {
            let name = code.source().alphabet().show(&block);
            let Some(leaf) = leaves.get(&*code.codeword(&block).unwrap()) else {
                return false;
            };
            let readings = [&leaf.in_row, &leaf.downward, &leaf.in_pairs];
            if !readings.contains(&&name) && leaf.downward != "•" {
                return false;
            }
            count += 1;
        }
        leaves.len() == count
    }
}

#[test]
fn the_deepest_names_of_four_tosses_are_read_in_pairs() {
    let design = Design {
        n: 4,
        ..Design::default()
    };
    let code = Arc::new(code_unless_refused(&Source::counted(&[9, 1]), &design).unwrap());
    let area = Rect::new(0, 0, 36, 12);
    let buffer = &mut Buffer::empty(area);
    let mut canvas = Canvas {
        buffer,
        area,
        look: LOOK,
    };
    let drawing = PackedDrawing::fit(&mut Unfolding::new(&code, LOOK), &canvas).unwrap();
    drawing.draw(
        &mut canvas,
        &Highlight::default(),
        None,
        IdealLength::new(&code, 1.0),
    );
    let picture = TreePicture {
        buffer,
        is_sideways: false,
    };
    assert!(picture.shows(&code), "{buffer:?}");
    assert!(
        picture
            .leaves()
            .values()
            .any(|leaf| leaf.in_pairs == "BBBB")
    );
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn a_drawn_tree_has_every_leaf_at_its_path(
        weights in prop_oneof![
            prop::collection::vec(1u64..40, 2..=4),
            prop::collection::vec(1u64..40, 2..=26),
        ],
        method in prop_oneof![Just(Method::Huffman), prop::sample::select(Method::ALL)],
        n in 1usize..=3,
        radix in prop_oneof![Just(2), 2u32..=5],
        width in 30u16..160,
        height in 10u16..44,
    ) {
        let source = Source::counted(&weights);
        let n = if weights.len() > 4 { 1 } else { n };
        let design = Design { method, n, radix: Radix::new(radix).unwrap(), ..Design::default() };
        let Some(code) = code_unless_refused(&source, &design) else {
            return Ok(());
        };
        // The reader knows neither labels on forks, nor names with counts in them.
        if code.decodability() != Decodability::Prefix || code.longest_block() > 8 {
            return Ok(());
        }
        let code = Arc::new(code);
        let mut tree = Unfolding::new(&code, LOOK);
        let area = Rect::new(0, 0, width, height);
        let nothing = Highlight::default();

        let mut buffer = Buffer::empty(area);
        let mut canvas = Canvas { buffer: &mut buffer, area, look: LOOK };
        if let Some(drawing) = PackedDrawing::fit(&mut tree, &canvas) {
            drawing.draw(&mut canvas, &nothing, None, IdealLength::new(&code, 1.0));
            let picture = TreePicture { buffer: &buffer, is_sideways: false };
            prop_assert!(picture.shows(&code), "{buffer:?}");
        } else {
            // A column for each leaf and a row for each level always suffice for a full tree.
            let is_small = code.profile().longest() < height.into()
                && code.tree_nodes().is_some_and(|nodes| nodes <= width.into());
            prop_assert!(!is_small);
        }

        let mut buffer = Buffer::empty(area);
        let mut canvas = Canvas { buffer: &mut buffer, area, look: LOOK };
        if let Some(depth) = drawn_tree::whole_depth(&mut tree, &canvas) {
            drawn_tree::draw(&mut canvas, &mut tree, depth, &nothing, false);
            let shows = |is_sideways| TreePicture { buffer: &buffer, is_sideways }.shows(&code);
            prop_assert!(shows(false) || shows(true), "{buffer:?}");
        }
    }
}
