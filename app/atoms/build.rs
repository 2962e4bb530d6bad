//! Has katex-rs set the common atoms, and writes them as a compressed table.

#[path = "src/pattern.rs"]
mod pattern;

use chalkform_grammar::{Map, Name};
use chalkform_slides::Atom;
use pattern::{HOLE, NUMBER, WORD, pattern};
use std::path::Path;

fn main() -> std::io::Result<()> {
    let mut table = Map::default();
    for atom in names().into_iter().map(Atom::Variable).chain(terminals()).chain(signs()) {
        let (pattern, fillings) = pattern(&atom);
        let html = chalkform_typeset::typeset(&pattern.tex()).expect("KaTeX sets every common atom");
        let html = with_holes(&html);
        assert_eq!(html.matches(HOLE).count(), fillings.len(), "{html}");
        table.insert(pattern.tex(), html);
    }
    let text: String = table.iter().map(|(tex, html)| format!("{tex}\t{html}\n")).collect();
    let folder = std::env::var_os("OUT_DIR").expect("Cargo sets OUT_DIR");
    println!("cargo::rerun-if-changed=src/pattern.rs");
    std::fs::write(Path::new(&folder).join("atoms"), miniz_oxide::deflate::compress_to_vec(text.as_bytes(), 10))
}

/// Only the text between tags has holes: a style may hold the same digits.
fn with_holes(html: &str) -> String {
    let piece = |piece: &str| {
        let (text, tag) = piece.split_at(piece.find('<').unwrap_or(piece.len()));
        text.replace(WORD, &HOLE.to_string()).replace(NUMBER, &HOLE.to_string()) + tag
    };
    html.split_inclusive('>').map(piece).collect()
}

/// One to three words, joined by any of `signs`.
fn phrases(signs: &str) -> Vec<String> {
    let longer = |phrases: &[String]| -> Vec<String> {
        phrases.iter().flat_map(|phrase| signs.chars().map(move |sign| format!("{phrase}{sign}{WORD}"))).collect()
    };
    let one = vec![String::from(WORD)];
    let two = longer(&one);
    [longer(&two), two, one].concat()
}

fn names() -> Vec<Name> {
    let mut names = Vec::new();
    for base in ('A'..='Z').chain('a'..='z').chain("αβγ".chars()) {
        names.extend(["", "'", "''", "_1", "_1'"].map(|suffix| format!("{base}{suffix}")));
        names.push(format!("<{base}>"));
    }
    // The variables that stand for terminals, and the placeholders of the schemas.
    for base in "ABCNTUVXYZ".chars() {
        names.extend(('a'..='z').chain("+-*/()[]=".chars()).map(|index| format!("{base}_{{{index}}}")));
        names.push(format!("{base}_id"));
    }
    for base in "aαβγ".chars() {
        names.extend("ijkmnrs".chars().map(|index| format!("{base}_{index}")));
    }
    names.extend(phrases("_-"));
    names.extend(phrases("_- ").into_iter().map(|phrase| format!("<{phrase}>")).chain([format!("<{WORD}>'")]));
    names.iter().map(|name| Name::parse(name).expect("these are names")).collect()
}

fn terminals() -> impl Iterator<Item = Atom> {
    let characters = ('!'..='~').chain("␣αβγελ×·∧∨¬".chars()).map(String::from);
    let operators = "== != <= >= := && || ++ -- -> \\n".split(' ').map(String::from);
    characters.chain(operators).chain(phrases("_-")).map(Atom::Terminal)
}

fn signs() -> impl Iterator<Item = Atom> {
    (' '..='~').chain("→⇒⟹∣≤≥∈∅⋯ελ".chars()).map(Atom::Sign)
}
