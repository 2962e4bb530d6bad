//! Writes a link.

use crate::{Link, VERSION, View};
use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use chalkform_engine::{Course, Preset};
use chalkform_slides::Pace;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

/// Chat apps end a link at brackets and quotes, so those are encoded too.
const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');
/// A longer grammar travels compressed.
const LONGEST_PLAIN: usize = 1500;

impl Link {
    /// The link as a fragment, with its `#`.
    pub fn fragment(&self) -> String {
        self.grammar_keys() + &self.other_keys()
    }

    /// The link to the page at `base`, whose own fragment is dropped.
    pub fn url(&self, base: &str) -> String {
        format!("{}{}", base.split('#').next().unwrap_or_default(), self.fragment())
    }

    /// The start of the fragment. It depends on the grammar alone and may take a while, so it is worth keeping.
    pub fn grammar_keys(&self) -> String {
        let plain = encode(&self.grammar);
        if plain.len() > LONGEST_PLAIN {
            return format!("#v={VERSION}&z={}", pack(&self.grammar));
        }
        // The length comes first, to give away a link that is cut short inside the grammar.
        format!("#v={VERSION}&n={}&g={plain}", self.grammar.len())
    }

    /// The rest of the fragment.
    pub fn other_keys(&self) -> String {
        written(self.pairs_with(&Course::default(), Vec::new()))
    }

    pub(crate) fn pairs_with(&self, course: &Course, more: Vec<(&'static str, String)>) -> Vec<(&'static str, String)> {
        let Self { options, showing, .. } = self;
        let only_if = |is_set: bool, value: &str| if is_set { value.to_owned() } else { String::new() };
        let order: Vec<String> = options.order.iter().map(ToString::to_string).collect();
        let mut pairs = self.reading.pairs();
        pairs.extend([
            ("to", options.target.key().into()),
            ("method", course.book.map_or(Preset::Method(options.method), Preset::Book).key().into()),
        ]);
        pairs.extend(course.pairs());
        pairs.extend([
            ("empty", options.empty.map(|empty| empty.key().into()).unwrap_or_default()),
            ("order", order.join(",")),
            ("useless", only_if(options.keep_useless, "keep")),
            ("view", only_if(self.view != View::Steps, self.view.key())),
            ("pace", only_if(showing.pace == Pace::Phase, "phase")),
            ("ask", only_if(showing.ask, "1")),
            ("lesson", self.lesson.clone()),
            ("answer", self.answer.clone()),
            ("word", self.word.clone()),
        ]);
        pairs.extend(more);
        pairs.extend([("part", only_if(self.part > 1, &self.part.to_string())), ("step", self.step.to_string())]);
        pairs
    }
}

/// `&key=value` for each pair that has a value.
pub(crate) fn written(pairs: impl IntoIterator<Item = (&'static str, String)>) -> String {
    pairs
        .into_iter()
        .filter(|pair| !pair.1.is_empty())
        .map(|(key, value)| format!("&{key}={}", encode(&value)))
        .collect()
}

/// `text` compressed with zlib, in URL-safe Base64.
pub(crate) fn pack(text: &str) -> String {
    let level = if text.len() > 100_000 { 2 } else { 9 };
    URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(text.as_bytes(), level))
}

fn encode(text: &str) -> String {
    utf8_percent_encode(text, ENCODED).to_string()
}
