//! Tells rules that are only quoted, such as a list of the unit productions, from a stage.

use super::Stage;
use super::cut::Part;
use super::lines::Sign;
use crate::check::{Effort, compare};
use chalkform_grammar::{Grammar, Production, Set};

/// Whether `part` is no stage. `quoted` are the productions that were quoted since the last of the `earlier` stages.
pub(super) fn is_quote(
    part: &Part,
    original: &Grammar,
    earlier: &[Stage],
    quoted: &Set<Production>,
    next: Option<&Part>,
) -> bool {
    let before = earlier.last().map_or(original, |stage| &stage.grammar);
    let own: Set<&Production> = part.productions().collect();
    if !part.signs.is_empty() {
        return part.signs.contains(&Sign::Quoted);
    }
    // "Removed:" and a list. Only ε is ever set aside to come back.
    let is_gone = |it: &&Production| {
        !before.contains(it) && (original.contains(it) || earlier.iter().any(|old| old.grammar.contains(it)))
    };
    let brings_back_epsilon = own.iter().all(|it| it.is_epsilon() && it.head == *before.start());
    if part.follows_caption && own.iter().all(is_gone) && !brings_back_epsilon {
        return true;
    }
    let is_greek = |it: &&Production| {
        it.terminals().any(|it| ["α", "β"].contains(&it.text()) && !original.terminals().contains(it))
    };
    let Some(next) = next else {
        // The question again, below its answer.
        return before != original
            && own.len() == original.productions().len()
            && own.iter().all(|it| original.contains(it));
    };
    if own.iter().any(is_greek) {
        return true;
    } else if own.len() >= before.productions().len() || !own.iter().all(|it| before.contains(it)) {
        return false;
    }
    let is_a_kind = own.iter().all(|it| it.is_epsilon()) || own.iter().all(|it| it.unit().is_some());
    let is_the_rest =
        !quoted.is_empty() && before.productions().iter().all(|it| own.contains(it) || quoted.contains(it));
    let is_passed_over = 2 * own.len() <= before.productions().len()
        && next.productions().any(|it| before.contains(it) && !own.contains(it));
    let alone = Grammar::new(before.start().clone(), part.productions().cloned());
    (is_a_kind || is_the_rest || is_passed_over) && !compare([before, &alone], Effort::GLANCE).agrees()
}

/// The productions of `before` that `sentence` spells out, as in "Replace S → ASB with".
pub(super) fn named_in(sentence: &str, before: &Grammar) -> Vec<Production> {
    let plain = |text: &str| text.replace("->", "→").replace("::=", "→").replace('_', "");
    let sentence = plain(sentence);
    let words: Vec<&str> =
        sentence.split(|c: char| c.is_whitespace() || ",.:;".contains(c)).filter(|it| !it.is_empty()).collect();
    let is_named = |production: &&Production| {
        let symbols = production.body.iter().map(|it| it.variable().map_or_else(|| it.pretty(), ToString::to_string));
        let wanted = plain(&format!("{}→{}", production.head, symbols.collect::<String>()));
        (0..words.len()).any(|from| {
            let mut run = String::new();
            words[from..]
                .iter()
                .map_while(|word| {
                    run += word;
                    wanted.starts_with(&run).then(|| wanted == run)
                })
                .any(|is_whole| is_whole)
        })
    };
    before.productions().iter().take(200).filter(is_named).cloned().collect()
}
