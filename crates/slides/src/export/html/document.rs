//! A whole deck as one web page that holds its styles, its fonts and its script.

use super::{Typesetter, escape, screen};
use crate::{Atom, Deck};
use base64::{Engine, engine::general_purpose::STANDARD};
use chalkform_grammar::Map;
use std::cell::RefCell;

/// Past either, a browser is slow to open the file and a learning platform may refuse it.
const MOST_SCREENS: usize = 1000;
const MOST_BYTES: usize = 30_000_000;

/// The files that the site is built from too.
macro_rules! shared {
    ($include:ident, $($path:literal),+) => {
        $include!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../", $($path),+))
    };
}

macro_rules! fonts {
    ($($name:literal),+) => {
        [$(($name, shared!(include_bytes, "vendor/fonts/", $name, ".woff2").as_slice())),+]
    };
}

const STYLES: [&str; 8] = [
    shared!(include_str, "style/themes.css"),
    shared!(include_str, "style/base.css"),
    shared!(include_str, "style/math.css"),
    shared!(include_str, "style/slide.css"),
    shared!(include_str, "style/slide-phone.css"),
    shared!(include_str, "style/controls.css"),
    shared!(include_str, "style/print.css"),
    shared!(include_str, "style/document.css"),
];
const FONTS: [(&str, &[u8]); 9] = fonts!(
    "Inter",
    "Inter-Greek",
    "Chalk_Main-Regular",
    "Chalk_Math-Italic",
    "KaTeX_Main-Regular",
    "KaTeX_Main-Italic",
    "KaTeX_Math-Italic",
    "KaTeX_Math-BoldItalic",
    "KaTeX_Typewriter-Regular"
);

/// The deck as a page that is turned by keys and buttons. Where scripts are barred, it is all slides one below another.
///
/// # Errors
/// A sentence that names the limit which the deck passes.
pub fn document(deck: &Deck, typesetter: Typesetter) -> Result<String, String> {
    let known: RefCell<Map<Atom, Option<String>>> = RefCell::default();
    let once = |atom: &Atom| known.borrow_mut().entry(atom.clone()).or_insert_with(|| typesetter(atom)).clone();
    let too_long = || {
        let template = "This web page would pass the limit of {} screens or 30 MB. \
                        Show one slide a phase, or convert a part of the grammar.";
        deck.voice().say(template, &[&MOST_SCREENS]).to_string()
    };
    if deck.len() > MOST_SCREENS {
        return Err(too_long());
    }
    let (mut screens, mut count) = (String::new(), 0);
    let staged = deck.staged_for_export();
    for slide in (0..deck.len()).flat_map(|index| staged.parts(index, 0..=MOST_SCREENS)) {
        screens += &screen(&slide, deck.sections(), deck.len(), &once);
        screens.push('\n');
        count += 1;
        if count > MOST_SCREENS || screens.len() > MOST_BYTES {
            return Err(too_long());
        }
    }
    let title = escape(&deck.heading(0).to_string());
    // One script can hold no import, so the file that is imported stands before it.
    let script =
        [include_str!("fit.js"), include_str!("turn.js")].concat().replace(r#"import { fit } from "./fit.js";"#, "");
    let licences = [shared!(include_str, "LICENSE"), shared!(include_str, "vendor/fonts/LICENSES.txt")].join("\n");
    Ok(format!(
        include_str!("document.html"),
        title = title,
        style = fonts() + &STYLES.concat(),
        screens = screens,
        script = script,
        licences = escape(&licences),
    ))
}

/// The rules for the fonts and for KaTeX, with each font in place of its address.
fn fonts() -> String {
    let embed = |css: String, (name, bytes): &(&str, &[u8])| {
        css.replace(&format!("url({name}.woff2)"), &format!("url(data:font/woff2;base64,{})", STANDARD.encode(bytes)))
    };
    FONTS.iter().fold(shared!(include_str, "vendor/fonts/fonts.css").into(), embed)
}
