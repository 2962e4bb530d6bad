//! The name of each step.

use crate::{And, Piece, Text, Voice, labels};
use chalkform_engine::choices::{Breaking, TerminalVariables};
use chalkform_engine::{Conventions, Phase, Reason, Schema, Trace};
use chalkform_grammar::{Form, Production};

/// The name of the step at `index`, such as "Replace a by R₁".
pub fn title(trace: &Trace, index: usize) -> Text {
    let step = &trace.steps()[index];
    let voice = Voice::with(trace.conventions().words);
    match &step.reason {
        Reason::NothingToDo => voice.say(nothing_to_do(step.phase), &[]),
        Reason::NewStart(_) => voice.say("Add the new start symbol {}", &[&step.start]),
        Reason::FindOffenders { .. } if step.phase == Phase::Substitute && has_late_terminals(trace, index) => {
            voice.say("Identify the bodies that start with a variable", &[])
        }
        Reason::FindOffenders { form: Form::Epsilon, .. } => voice.say("Identify the bodies to break first", &[]),
        Reason::FindOffenders { .. } if step.phase == Phase::Break => voice.say("Identify the long productions", &[]),
        Reason::Result if trace.marked(index..=index).next().is_none() => voice.say("No production is left", &[]),
        Reason::Result
            if trace.options().target == Form::Epsilon
                && let Some(kept) = super::allowed_epsilon(&trace.result()) =>
        {
            voice.say("No ε-production is left but {}", &[kept])
        }
        Reason::Result => voice.say("The grammar is {}", &[&voice.say(labels::in_form(trace.options().target), &[])]),
        Reason::ReplaceTerminals { pairs, .. }
            if trace.conventions().terminal_variables == TerminalVariables::EachOccurrence =>
        {
            voice.say(
                "Replace the {} of {}",
                &[&if pairs.len() == 1 { "terminal" } else { "terminals" }, &step.removed[0]],
            )
        }
        reason => name(reason, trace.conventions(), voice),
    }
}

/// The name of a step, as far as its reason tells it.
pub(super) fn name(reason: &Reason, conventions: &Conventions, voice: Voice) -> Text {
    let say = |template: &str, pieces: &[&dyn Piece]| voice.say(template, pieces);
    let citing =
        |lemma: &str, text: Text| if voice.terms().cites_lemmas { say("{} ({})", &[&text, &lemma]) } else { text };
    match reason {
        Reason::Input => say("The grammar", &[]),
        Reason::AlreadyInForm(form) => say("The grammar is already {}", &[&say(labels::in_form(*form), &[])]),
        Reason::NothingToDo => say("Nothing to do", &[]),
        Reason::NewStart(_) => say("Add a new start symbol", &[]),
        Reason::FindNullable(_) => say("Find the nullable variables", &[]),
        Reason::DeleteNullable { production, .. } => say("Delete nullable variables from {}", &[production]),
        Reason::DropEpsilon { .. } => say("Drop the ε-productions", &[]),
        Reason::RemoveEpsilon { variable, .. } => say("Remove {}$→ ε$", &[variable]),
        Reason::FindChains(_) => say("Find the unit productions and their chain sets", &[]),
        Reason::ReplaceUnits { chain, .. } => say("Replace the unit productions of {}", &[&chain[0]]),
        Reason::RemoveUnit { unit, .. } => say("Remove {}", &[unit]),
        Reason::FindGenerating(_) => say("Find the generating variables", &[]),
        Reason::RemoveNonGenerating(variables) => say("Remove {}, which derive[s|] no word", &[&And(variables)]),
        Reason::FindReachable(_) => say("Find the reachable variables", &[]),
        Reason::RemoveUnreachable(variables) => say("Remove {}, which [is|are] unreachable", &[&And(variables)]),
        Reason::FindOffenders { form: Form::Gnf, .. } => say("Identify the non-GNF productions", &[]),
        Reason::FindOffenders { .. } => say("Identify the non-CNF productions", &[]),
        Reason::ReplaceTerminals { pairs, .. } => match pairs.as_slice() {
            [(terminal, variable)] => say("Replace {} by {}", &[terminal, variable]),
            _ => say("Replace {} terminals by variables", &[&pairs.len()]),
        },
        Reason::Break { long, tail, .. } => {
            let first = &long[0];
            let named = [tail.clone().into()];
            let short = match conventions.breaking == Breaking::Front {
                true => Production::joined(&first.head, &named, &first.body[first.body.len() - 1..]),
                false => Production::joined(&first.head, &first.body[..1], &named),
            };
            match long.as_slice() {
                [_] => say("Break {} into {}", &[first, &short]),
                [_, second, ..] if second.body == first.body => {
                    say("Break {} into {}", &[&&*first.body, &&*short.body])
                }
                _ => say("Break {} productions into {}", &[&long.len(), &short]),
            }
        }
        Reason::FindLeftRecursion { .. } => say("Find the left recursion", &[]),
        Reason::Order { .. } => say("Order the variables", &[]),
        Reason::Rename(pairs) => match pairs.as_slice() {
            [(old, new)] => say("Rename {} to {}", &[old, new]),
            [_, _] => say("Rename the variables to $A_1$ and $A_2$", &[]),
            [.., (_, last)] => say("Rename the variables to $A_1$ … {}", &[last]),
            [] => Text::default(),
        },
        Reason::Substitute { replaced, variable, .. } => {
            let text = match replaced.as_slice() {
                [only] => say("Substitute {} in {}", &[variable, only]),
                [first, ..] if replaced.iter().all(|other| other.head == first.head) => {
                    say("Substitute {} in the productions of {}", &[variable, &first.head])
                }
                _ => say("Substitute {} in the new variables", &[variable]),
            };
            citing("Lemma I", text)
        }
        Reason::RemoveLeftRecursion { recursive, schema, .. } => {
            let text = say("Remove the left recursion of {}", &[&recursive[0].head]);
            if *schema == Schema::WithoutEpsilon { citing("Lemma II", text) } else { text }
        }
        Reason::FindLeftCorners { .. } => say("Find the left corners", &[]),
        Reason::AddRemainders { goal, .. } => say("Add variables for the rest of {}", &[goal]),
        Reason::StartAtCorners { goal, .. } => say("Start {} at its left corners", &[goal]),
        Reason::DropCorners(variables) => say("Remove {}, which [is|are] no longer used", &[&And(variables)]),
        Reason::Result => say("Result", &[]),
        Reason::Stopped(_) => say("Stopped: the grammar grows too large", &[]),
    }
}

/// Whether terminals are still to be replaced after the step at `index`, as when GNF does not go through CNF.
pub(super) fn has_late_terminals(trace: &Trace, index: usize) -> bool {
    trace.steps()[index..].iter().any(|step| matches!(step.reason, Reason::ReplaceTerminals { .. }))
}

fn nothing_to_do(phase: Phase) -> &'static str {
    match phase {
        Phase::Epsilon => "No ε-productions to remove",
        Phase::Unit => "No unit productions to remove",
        Phase::Useless => "No useless symbols to remove",
        Phase::Terminals => "No terminals to replace",
        Phase::Break => "No long productions to break",
        Phase::LeftRecursion => "No left recursion to remove",
        Phase::LeftCorners => "No left corners to climb",
        _ => "Nothing to substitute",
    }
}
