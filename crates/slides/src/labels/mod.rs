//! What targets, methods and phases are called.

mod presets;

pub use presets::{Description, course, preset};

use chalkform_engine::choices::{Breaking, EpsilonRemoval, Scope, UnitRemoval};
use chalkform_engine::{Conventions, Method, Phase, Preset, Reason, Step};
use chalkform_grammar::Form;

/// A target, as a menu lists it.
pub fn target(form: Form) -> &'static str {
    match form {
        Form::Cnf => "Chomsky normal form",
        Form::Gnf => "Greibach normal form",
        Form::Epsilon => "No ε-productions",
        Form::Unit => "No unit productions",
        Form::Useless => "No useless symbols",
        Form::Simplify => "Simplified grammar",
        Form::LeftRecursion => "No left recursion",
    }
}

/// What a grammar of this form is: "The grammar is …".
pub fn in_form(form: Form) -> &'static str {
    match form {
        Form::Cnf => "in Chomsky normal form",
        Form::Gnf => "in Greibach normal form",
        Form::Epsilon => "free of ε-productions",
        Form::Unit => "free of unit productions",
        Form::Useless => "free of useless symbols",
        Form::Simplify => "simplified",
        Form::LeftRecursion => "free of left recursion",
    }
}

/// A method's name.
pub fn method(method: Method) -> &'static str {
    preset(Preset::Method(method)).name
}

/// A sample of a method's names, by which a student knows it.
pub fn method_sample(method: Method) -> &'static str {
    preset(Preset::Method(method)).sample
}

/// What sets a method apart.
pub fn method_summary(method: Method) -> &'static str {
    preset(Preset::Method(method)).summary
}

/// The phase that has these `steps`: in a word or two, as a task, and what it is for.
pub(crate) fn phase(steps: &[Step], conventions: &Conventions) -> [&'static str; 3] {
    let phase = steps[0].phase;
    let removes_recursion = |step: &Step| matches!(step.reason, Reason::RemoveLeftRecursion { .. });
    match (phase, &steps[0].reason) {
        (Phase::LeftRecursion, Reason::NothingToDo) => ["Recursion check", "Check for left recursion", ""],
        (Phase::LeftRecursion, _) if !steps.iter().any(removes_recursion) => [
            "Lower variables",
            "Substitute lower variables",
            "From the lowest variable up, a leading variable that is lower than the head gives way to its bodies.",
        ],
        _ => [phase_words(phase)[0], phase_words(phase)[1], purpose(phase, conventions)],
    }
}

fn purpose(phase: Phase, conventions: &Conventions) -> &'static str {
    match phase {
        Phase::Break if conventions.breaking == Breaking::Front => {
            "A new variable takes the place of the first two symbols of a long body, until two are left."
        }
        Phase::Epsilon if conventions.epsilon_removal == EpsilonRemoval::OneByOne => {
            "One ε-production goes at a time. Each body with its head gains variants: the same body with that variable left out."
        }
        Phase::Unit if conventions.unit_removal == UnitRemoval::OneByOne => {
            "One unit production goes at a time, and its head takes over the bodies of its variable."
        }
        Phase::LeftRecursion if conventions.scope == Scope::Cycles => {
            "From the lowest variable up, substitute the lower variables that lead back, then remove the direct left recursion."
        }
        _ => phase_words(phase)[2],
    }
}

fn phase_words(phase: Phase) -> [&'static str; 3] {
    match phase {
        Phase::Input => ["Grammar", "The grammar", ""],
        Phase::Check => ["Check form", "Check the form", ""],
        Phase::Start => ["Start", "Add a new start symbol", ""],
        Phase::Epsilon => [
            "ε-productions",
            "Remove ε-productions",
            "Each body gains its variants: itself with nullable variables, those that derive ε, left out. Then the ε-productions can go.",
        ],
        Phase::Unit => [
            "Unit",
            "Remove unit productions",
            "A variable takes over the productions of the variables that its unit productions lead to.",
        ],
        Phase::Useless => [
            "Useless",
            "Remove useless symbols",
            "First go the variables that derive no word, then those that the start symbol no longer leads to.",
        ],
        Phase::Terminals => [
            "Terminals",
            "Replace terminals",
            "A terminal that may not stand where it does gives way to a variable that derives just it.",
        ],
        Phase::Break => [
            "Long rules",
            "Break long productions",
            "A long body keeps its first symbol, and a variable derives the rest.",
        ],
        Phase::Order => ["Order", "Order the variables", "An order tells which leading variables to substitute first."],
        Phase::LeftRecursion => [
            "Left recursion",
            "Remove left recursion",
            "From the lowest variable up, substitute lower leading variables, then remove the direct left recursion.",
        ],
        Phase::LeftCorners => [
            "Left corners",
            "Rebuild from the left corners",
            "A variable now starts with what its left corners start with, and new variables derive the rest.",
        ],
        Phase::Substitute => [
            "Substitute",
            "Substitute leading variables",
            "One variable after another, each leading variable gives way to its bodies, once these start with terminals.",
        ],
        Phase::Result => ["Result", "Result", ""],
    }
}
