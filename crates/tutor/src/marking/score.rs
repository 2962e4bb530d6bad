//! The score of a working that is not right. [`SCORING`] states the rule.

use crate::language::{Budget, Recognizer, trimmed};
use crate::word::first_words;
use chalkform_engine::Plan;
use chalkform_grammar::{Form, Grammar, Production, Set};

/// The rule of [`super::Marking::score`].
pub const SCORING: &str = "A right answer scores 1. Otherwise each stage that changes something earns 1 if it keeps the \
    language of the stage before, 0.75 if one production mends it, 0.6 if it only lacks a few, 0.4 if three quarters of \
    the short words of each are the other’s too, and else 0. After a stage that has little to do with the one before, \
    nothing is earned. The mean is multiplied by the share of the way to the form that the earning stages have gone. \
    It is at most 0.9, and at most 0.5 after a stage that earned 0.";

/// How many of the shortest words of each language are held against the other.
const SHORT_WORDS: usize = 60;
const WORK: usize = 1_000_000;
const CONVERTING_WORK: u64 = 200_000;

/// What a stage earns.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Credit {
    Full,
    SmallSlip,
    Omissions,
    Near,
    /// It has another language, but is plainly made from the stage before.
    Far,
    /// It is another grammar altogether, so what follows is work on another question.
    Unrelated,
}

impl Credit {
    /// For a stage with another language that no one production mends.
    pub fn of_wrong_stage(before: &Grammar, after: &Grammar) -> Self {
        let has_most_words_of = |one: &Grammar, other: &Grammar| {
            let (words, recognizer, mut budget) = (first_words(other, SHORT_WORDS), Recognizer::new(one), Budget(WORK));
            let words = words.iter().filter(|word| !word.is_empty());
            let shared = words.clone().filter(|word| recognizer.accepts(word, &mut budget) == Some(true)).count();
            shared > 0 && 4 * shared >= 3 * words.count()
        };
        let kept: Set<_> = after.productions().iter().collect();
        if has_most_words_of(before, after) && has_most_words_of(after, before) {
            Self::Near
        } else if 3 * before.productions().iter().filter(|it| kept.contains(it)).count() > before.productions().len() {
            Self::Far
        } else {
            Self::Unrelated
        }
    }

    fn value(self) -> f64 {
        [1.0, 0.75, 0.6, 0.4, 0.0, 0.0][self as usize]
    }
}

/// Whether `after` is just `before` without some productions that offend the form. That is no near miss.
pub(super) fn only_strikes_offenders(before: &Grammar, after: &Grammar, plan: &Plan) -> bool {
    let offenders: Set<Production> =
        plan.violations(plan.options.target, before).into_iter().map(|it| it.production).collect();
    after.productions().iter().all(|it| before.contains(it))
        && before.productions().iter().all(|it| after.contains(it) || offenders.contains(it))
}

/// `stages` are those that change something, each with its credit and its grammar.
pub(super) fn score(original: &Grammar, stages: &[(Credit, &Grammar)], plan: Option<&Plan>) -> f64 {
    let counted = &stages[..stages.iter().take_while(|stage| stage.0 != Credit::Unrelated).count()];
    let earned: f64 = counted.iter().map(|stage| stage.0.value()).sum();
    let most = if stages.iter().any(|stage| stage.0.value() == 0.0) { 0.5 } else { 0.9 };
    let progress = plan.map_or(1.0, |plan| {
        let after = |count: usize| count.checked_sub(1).map_or(0.0, |last| progress(original, counted[last].1, plan));
        let unearned = (0..counted.len()).filter(|&at| counted[at].0.value() == 0.0);
        (after(counted.len()) - unearned.map(|at| (after(at + 1) - after(at)).max(0.0)).sum::<f64>()).max(0.0)
    });
    // A sum of nothing is a negative zero.
    ((earned.abs() / stages.len().max(1) as f64 * progress).min(most) * 100.0).round() / 100.0
}

/// How much of the way to the form `last` has gone: by the steps that the method has left to take, or by the share of
/// its productions that offend, whichever is kinder.
fn progress(original: &Grammar, last: &Grammar, plan: &Plan) -> f64 {
    let target = plan.options.target;
    if plan.violations(target, last).is_empty() {
        return 1.0;
    }
    let offending = |grammar: &Grammar| {
        // Padding a grammar with useless productions brings it no nearer.
        let used = if matches!(target, Form::Useless | Form::Simplify) { grammar.clone() } else { trimmed(grammar) };
        Some(plan.violations(target, &used).len() as f64 / used.productions().len().max(1) as f64)
    };
    let steps_left = |grammar: &Grammar| {
        let trace = Some(plan.convert_within(grammar, CONVERTING_WORK)).filter(|trace| trace.overflow().is_none())?;
        Some(trace.steps().iter().filter(|step| !step.added.is_empty() || !step.removed.is_empty()).count() as f64)
    };
    let gone = |left: &dyn Fn(&Grammar) -> Option<f64>| match (left(original), left(last)) {
        (Some(was), Some(is)) if is < was => 1.0 - is / was,
        _ => 0.0,
    };
    gone(&offending).max(gone(&steps_left))
}
