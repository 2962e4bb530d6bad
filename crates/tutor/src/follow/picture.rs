//! Lays out the trees of one word so that its letters stand still from slide to slide.

use super::tree::Node;
use chalkform_grammar::{Production, Set, Symbol};
use chalkform_slides::{Formula, Voice, formula_width};
use serde::{Deserialize, Serialize};

/// In the pixels of a slide: the largest and the smallest type of a label, and the greatest distances.
const LARGEST_TYPE: u32 = 34;
const SMALLEST_TYPE: u32 = 11;
const WIDEST_COLUMN: i32 = 110;
const TALLEST_ROW: i32 = 84;
const LETTER_ROW: i32 = 46;

/// A parse tree that is laid out, in the pixels of a slide.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Picture {
    /// The type size of its variables.
    pub size: u32,
    /// The type size of its letters, which is the same in every tree of a word.
    pub letter_size: u32,
    /// The root first, and each parent before its children.
    pub labels: Vec<Label>,
    /// The line from a parent to a child, by its corners, and whether the parent is new.
    pub edges: Vec<(Vec<[i32; 2]>, bool)>,
}

/// A node of a [`Picture`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Label {
    /// A variable, a terminal or ε.
    pub formula: Formula,
    /// Its centre.
    pub centre: [i32; 2],
    /// Whether it is a letter of the word.
    pub is_letter: bool,
    /// Whether the slide made it, or gave it other children.
    pub is_new: bool,
}

/// What tells a node from all others: its production, and the letters from and to which it reaches.
pub(super) type Identity = (Production, usize, usize);

pub(super) fn identities(tree: &Node) -> Vec<Identity> {
    let mut letters = 0;
    let identity = |node: &Node| {
        letters += usize::from(node.head().is_none());
        Some((node.production()?, letters, letters + node.letters().count()))
    };
    tree.nodes().filter_map(identity).collect()
}

/// A box with a column for each letter, and between them for as many ε leaves as any of the trees has there.
pub(super) struct Columns {
    /// For the gap before each letter and for the one after the last: its first column, and how many it has.
    gaps: Vec<(usize, usize)>,
    size: [i32; 2],
}

/// A node with its place from the left, in pixels, and its row.
struct Placed<'a> {
    symbols: &'a [Symbol],
    x: i32,
    depth: usize,
    parent: Option<usize>,
    is_new: bool,
}

/// For each gap between the letters, the ε leaves that `tree` has in it.
fn empty_leaves(tree: &Node) -> Vec<usize> {
    let mut counts = vec![0];
    for node in tree.nodes().filter(|node| node.children.is_empty()) {
        match (node.head(), counts.last_mut()) {
            (Some(_), Some(count)) => *count += 1,
            _ => counts.push(0),
        }
    }
    counts
}

impl Columns {
    pub fn new<'a>(trees: impl Iterator<Item = &'a Node>, size: [i32; 2]) -> Self {
        let most = |one: Vec<usize>, other: Vec<usize>| one.into_iter().zip(other).map(|(a, b)| a.max(b)).collect();
        let mut next = 0;
        let gap = |count: usize| {
            next += count + 1;
            (next - count - 1, count)
        };
        Self { gaps: trees.map(empty_leaves).reduce(most).unwrap_or_default().into_iter().map(gap).collect(), size }
    }

    /// The picture of `tree` with the `new` nodes marked, unless its labels would be too small to read.
    pub fn draw(&self, tree: &Node, new: &Set<Identity>, voice: Voice) -> Option<Picture> {
        let placed = self.place(tree, new);
        let is_letter = |node: &Placed| matches!(node.symbols, [Symbol::Terminal(_)]);
        let rows = placed.iter().filter(|node| !is_letter(node)).map(|node| node.depth + 1).max()? as i32;
        let row = ((self.size[1] - LETTER_ROW) / rows).min(TALLEST_ROW);
        let formulas = placed.iter().map(|node| voice.body(node.symbols));
        let (bottom, formulas): (_, Vec<Formula>) = (self.size[1] - LETTER_ROW / 2, formulas.collect());
        let level = |depth: usize| self.size[1] - LETTER_ROW - (rows - depth as i32) * row + row / 2;
        let y = |node: &Placed| if is_letter(node) { bottom } else { level(node.depth) };

        // The type is as large as the rows and the neighbours in a row let it be. A label at a side moves inwards.
        let widths: Vec<u32> = formulas.iter().map(|formula| formula_width(formula) / 2 + 18).collect();
        let half = |at: usize, size: u32| (widths[at].saturating_mul(size) / 100) as i32;
        let x = |at: usize, size: u32| placed[at].x.min(self.size[0] - half(at, size)).max(half(at, size));
        let fits = |at: usize, size: u32| {
            let left = (0..at).rfind(|&other| y(&placed[other]) == y(&placed[at]));
            x(at, size) - half(at, size) >= left.map_or(0, |left| x(left, size) + half(left, size))
                && 2 * half(at, size) <= self.size[0]
        };
        let largest = |of_letters: bool, most: u32| {
            let nodes = || (0..placed.len()).filter(|&at| is_letter(&placed[at]) == of_letters);
            (SMALLEST_TYPE..=most.min(LARGEST_TYPE)).rfind(|&size| nodes().all(|at| fits(at, size)))
        };
        let (size, letter_size) = (largest(false, row as u32 * 10 / 17)?, largest(true, LARGEST_TYPE)?);
        let clearance = size as i32 * 3 / 5;
        let edge = |node: &Placed| {
            let parent = &placed[node.parent?];
            // A letter hangs straight down from the row of its siblings, so that its line crosses no other.
            let end = if is_letter(node) { self.size[1] - LETTER_ROW + 6 } else { y(node) - clearance };
            let mut corners =
                vec![[parent.x, y(parent) + clearance], [node.x, (level(node.depth) - clearance).min(end)]];
            corners.extend((corners[1][1] < end).then_some([node.x, end]));
            Some((corners, parent.is_new))
        };
        let label = |(at, node): (usize, &Placed)| Label {
            formula: formulas[at].clone(),
            centre: [x(at, if is_letter(node) { letter_size } else { size }), y(node)],
            is_letter: is_letter(node),
            is_new: node.is_new,
        };
        let (labels, edges) =
            (placed.iter().enumerate().map(label).collect(), placed.iter().filter_map(edge).collect());
        Some(Picture { size, letter_size, labels, edges })
    }

    /// The nodes and the ε leaves, each before its children.
    fn place<'a>(&self, tree: &'a Node, new: &Set<Identity>) -> Vec<Placed<'a>> {
        let count = self.gaps.last().map_or(1, |(first, count)| first + count).max(1) as i32;
        let pitch = (self.size[0] / count).min(WIDEST_COLUMN);
        let x = |column: usize| self.size[0] / 2 + (2 * column as i32 + 1 - count) * pitch / 2;
        let (mut placed, mut stack): (Vec<Placed>, _) = (Vec::new(), vec![(tree, None)]);
        let (mut identities, mut gap, mut used) = (identities(tree).into_iter(), 0, 0);
        while let Some((node, parent)) = stack.pop() {
            let depth = parent.map_or(0, |parent: usize| placed[parent].depth + 1);
            let is_new = node.head().and_then(|_| identities.next()).is_some_and(|it| new.contains(&it));
            let (at, (first, width)) = (placed.len(), self.gaps[gap]);
            placed.push(Placed {
                symbols: std::slice::from_ref(&node.symbol),
                x: x(first + width),
                depth,
                parent,
                is_new,
            });
            stack.extend(node.children.iter().rev().map(|child| (child, Some(at))));
            if node.head().is_none() {
                (gap, used) = (gap + 1, 0);
            } else if node.children.is_empty() {
                placed.push(Placed {
                    symbols: &[],
                    x: x(first + used),
                    depth: depth + 1,
                    parent: Some(at),
                    is_new: false,
                });
                used += 1;
            }
        }
        // A parent stands above the middle of its children.
        let mut ends = vec![None; placed.len()];
        for at in (0..placed.len()).rev() {
            placed[at].x = ends[at].map_or(placed[at].x, |(left, right)| (left + right) / 2);
            if let Some(parent) = placed[at].parent {
                ends[parent] = Some((placed[at].x, ends[parent].map_or(placed[at].x, |(_, right)| right)));
            }
        }
        placed
    }
}
