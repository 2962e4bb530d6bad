//! What each step is called, why it is taken, and its working.

mod chomsky;
mod ends;
mod epsilon;
mod forms;
mod givens;
mod greibach;
mod left_corners;
mod phase;
mod titles;
mod unit;
mod useless;

pub(crate) use ends::is_compact;
pub use ends::overflow_message;
pub use forms::fault;
pub(crate) use givens::givens;
pub(crate) use phase::phase;
pub use titles::title;

use crate::{Piece, Row, SetOf, Text, Voice};
use chalkform_engine::{Phase, Reason, Step, Trace};
use chalkform_grammar::{Closure, Form, Grammar, Production, Variable};

/// The most rows of one list in the working.
const LONGEST_LIST: usize = 24;

/// The words of a slide, apart from its name.
#[derive(Clone, Debug, Default)]
pub struct Explanation {
    /// The step as a task that does not give its answer away, if it can be set as one.
    pub task: Option<Text>,
    /// Its reason, in a sentence or two.
    pub why: Text,
    /// What a lecturer would write beside the grammar.
    pub working: Vec<Row>,
}

/// Writes the explanation of one step.
struct Writer<'a> {
    trace: &'a Trace,
    index: usize,
    step: &'a Step,
    voice: Voice,
    written: Explanation,
}

pub(crate) fn step(trace: &Trace, index: usize) -> Explanation {
    let mut w = Writer::new(trace, index);
    match &trace.steps()[index].reason {
        Reason::Input => w.input(),
        Reason::AlreadyInForm(form) => w.already_in_form(*form),
        Reason::NothingToDo => w.nothing_to_do(),
        Reason::NewStart(old) => w.new_start(old),
        Reason::FindNullable(nullable) => w.find_nullable(nullable),
        Reason::DeleteNullable { production, nullable } => w.delete_nullable(production, nullable),
        Reason::DropEpsilon { loses_epsilon } => w.drop_epsilon(*loses_epsilon),
        Reason::RemoveEpsilon { variable, not_restored, loses_epsilon } => {
            w.remove_epsilon(variable, not_restored, *loses_epsilon);
        }
        Reason::FindChains(graph) => w.find_chains(graph),
        Reason::ReplaceUnits { chain, edges, copied } => w.replace_units(chain, edges, copied),
        Reason::RemoveUnit { unit, copied, not_restored } => w.remove_unit(unit, copied, not_restored),
        Reason::FindGenerating(generating) => w.find_generating(generating),
        Reason::RemoveNonGenerating(variables) => w.remove_non_generating(variables),
        Reason::FindReachable(reachable) => w.find_reachable(reachable),
        Reason::RemoveUnreachable(variables) => w.remove_unreachable(variables),
        Reason::FindOffenders { form, violations } => w.find_offenders(*form, violations),
        Reason::ReplaceTerminals { pairs, spares_first } => w.replace_terminals(pairs, *spares_first),
        Reason::Break { long, tail, reused } => w.break_long(long, tail, reused),
        Reason::FindLeftRecursion { violations, needs_preparing } => {
            w.find_left_recursion(violations, *needs_preparing)
        }
        Reason::Order { order, by } => w.order(order, *by),
        Reason::Rename(pairs) => w.rename(pairs),
        Reason::Substitute { replaced, variable, by, stage } => w.substitute(replaced, variable, by, *stage),
        Reason::RemoveLeftRecursion { recursive, others, new, schema } => {
            w.remove_left_recursion(recursive, others, new.as_ref(), *schema);
        }
        Reason::FindLeftCorners { goals, graph } => w.find_left_corners(goals, graph),
        Reason::AddRemainders { goal, remainders } => w.add_remainders(goal, remainders),
        Reason::StartAtCorners { goal, remainders } => w.start_at_corners(goal, remainders),
        Reason::DropCorners(variables) => w.drop_corners(variables),
        Reason::Result => w.result(),
        Reason::Stopped(overflow) => w.stopped(overflow),
    }
    w.written
}

/// The productions that `step` copies from, where its focus does not hold them.
pub(crate) fn sources(step: &Step) -> &[Production] {
    match &step.reason {
        Reason::ReplaceUnits { copied, .. } => copied,
        Reason::RemoveLeftRecursion { others, new: Some(_), .. } => others,
        _ => &[],
    }
}

/// S → ε for a start symbol that is in no body, which every form allows.
fn allowed_epsilon(grammar: &Grammar) -> Option<&Production> {
    let own = grammar.productions_of(grammar.start());
    own.iter().find(|production| production.is_epsilon()).filter(|_| !grammar.start_is_used())
}

/// Whether a grammar of this form has no ε-production but the allowed one.
fn bans_epsilon(form: Form) -> bool {
    matches!(form, Form::Cnf | Form::Gnf | Form::Epsilon | Form::Simplify)
}

/// Whether the symbol at place `at` of a production that `step` adds is the part that the step put in.
pub(crate) fn is_put_in(step: &Step, production: &Production, at: usize) -> bool {
    let Reason::Substitute { replaced, by, .. } = &step.reason else { return false };
    let ends = replaced.iter().filter(|old| old.head == production.head);
    let mut starts = ends.filter_map(|old| production.body.strip_suffix(&old.body[1..]));
    starts.find(|&start| by.iter().any(|put| *put.body == *start)).is_some_and(|start| at < start.len())
}

type Pieces<'a> = &'a [&'a dyn Piece];

impl<'a> Writer<'a> {
    fn new(trace: &'a Trace, index: usize) -> Self {
        let voice = Voice::with(trace.conventions().words);
        Self { trace, index, step: &trace.steps()[index], voice, written: Explanation::default() }
    }

    /// Whether an earlier step belongs to `phase`.
    fn has_been_in(&self, phase: Phase) -> bool {
        self.trace.steps()[..self.index].iter().any(|step| step.phase == phase)
    }

    /// The steps of this phase before this one.
    fn earlier_in_phase(&self) -> std::slice::Iter<'a, Step> {
        let earlier = &self.trace.steps()[..self.index];
        earlier[earlier.iter().rposition(|step| step.phase != self.step.phase).map_or(0, |at| at + 1)..].iter()
    }

    /// The grammar that the step starts from.
    fn before(&self) -> Grammar {
        self.trace.grammar_after(self.index.saturating_sub(1))
    }

    fn ask(&mut self, template: &str, pieces: Pieces) {
        self.written.task = Some(self.voice.say(template, pieces));
    }

    /// Adds a sentence to the reason.
    fn why(&mut self, template: &str, pieces: Pieces) {
        self.written.why = std::mem::take(&mut self.written.why).then(self.voice.say(template, pieces));
    }

    fn heading(&mut self, template: &str, pieces: Pieces) {
        self.written.working.push(Row::Heading(self.voice.say(template, pieces)));
    }

    fn line(&mut self, template: &str, pieces: Pieces) {
        self.written.working.push(Row::Line(self.voice.say(template, pieces)));
    }

    fn pair(&mut self, left: &str, left_pieces: Pieces, right: &str, right_pieces: Pieces) {
        self.written.working.push(Row::Pair(self.voice.say(left, left_pieces), self.voice.say(right, right_pieces)));
    }

    /// Writes the rows of a list of `count` items, or of its start if it is long.
    fn list(&mut self, count: usize, row: &mut dyn FnMut(&mut Self, usize)) {
        (0..count.min(LONGEST_LIST)).for_each(|at| row(self, at));
        if count > LONGEST_LIST {
            self.line("and {} more", &[&(count - LONGEST_LIST)]);
        }
    }

    /// Writes a set round by round, with the production that admits each member.
    fn rounds(&mut self, name: &str, closure: &Closure) {
        let (members, variables): (Vec<_>, Vec<Variable>) = closure.members().map(|m| (m, m.variable.clone())).unzip();
        self.heading("{}: {}", &[&self.voice.say(name, &[]), &SetOf(&variables)]);
        self.list(members.len(), &mut |w, at| {
            let member = members[at];
            let round = if at > 0 && members[at - 1].round == member.round { "" } else { "Round {}" };
            match &member.witness {
                Some(witness) if name == "Nullable" && !witness.is_epsilon() => {
                    w.pair(round, &[&member.round], "{}$⇒${}$⟹ ε$", &[&member.variable, &&*witness.body])
                }
                Some(witness) => w.pair(round, &[&member.round], "{}, by {}", &[&member.variable, witness]),
                None => w.pair(round, &[&member.round], "{}, the start symbol", &[&member.variable]),
            }
        });
    }
}
