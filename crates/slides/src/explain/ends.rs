//! The first and the last slide.

use super::{Writer, bans_epsilon, titles};
use crate::{And, SetOf, Text, Voice, labels};
use chalkform_engine::{
    Empty, Limit, MAX_PRODUCTIONS, MAX_SYMBOLS, Method, Overflow, Phase, Preset, Reason, Step, Topic, Trace,
};
use chalkform_grammar::{Form, Grammar, Variable, generating, has_epsilon, useful};

/// What stopped a conversion, why, and what to do instead. It is empty if nothing did.
pub fn overflow_message(trace: &Trace) -> Text {
    let Some(overflow) = trace.overflow() else { return Text::default() };
    let voice = Voice::with(trace.conventions().words);
    limit_passed(trace, overflow, voice).then(cause(&overflow.attempt, voice)).then(advice(trace, voice))
}

fn limit_passed(trace: &Trace, Overflow { attempt, limit }: &Overflow, voice: Voice) -> Text {
    let name = titles::name(attempt, trace.conventions(), voice);
    match *limit {
        Limit::Productions(u64::MAX) => voice.say(
            "“{}” would write more than a billion billion productions; the limit is {}.",
            &[&name, &MAX_PRODUCTIONS],
        ),
        Limit::Productions(count) => voice.say(
            "“{}” would write {} production[s] and pass the limit of {} in a grammar.",
            &[&name, &count, &MAX_PRODUCTIONS],
        ),
        Limit::Symbols(count) => voice.say(
            "“{}” would write {} symbol[s] and pass the limit of {} in a grammar.",
            &[&name, &count, &MAX_SYMBOLS],
        ),
        Limit::Work => voice.say("With “{}” the steps pass the limit on the work of one conversion.", &[&name]),
    }
}

fn cause(attempt: &Reason, voice: Voice) -> Text {
    let template = match attempt {
        Reason::DeleteNullable { .. } | Reason::RemoveEpsilon { .. } => {
            "Each variable in a body that derives $ε$ can stay or go, so each one can double the number of new bodies."
        }
        Reason::Substitute { .. } | Reason::RemoveLeftRecursion { .. } => {
            "A substitution multiplies the productions of one variable by those of another, and the next multiplies the result."
        }
        Reason::ReplaceUnits { .. } | Reason::RemoveUnit { .. } => {
            "Each variable copies the productions of all the variables in its chain set."
        }
        Reason::AddRemainders { .. } | Reason::StartAtCorners { .. } => {
            "Each variable that is rebuilt copies the productions of all its left corners."
        }
        _ => "Each step writes the productions that it changes anew, and here these are many or long.",
    };
    voice.say(template, &[])
}

/// Whether the steps are those of the compact method, whatever the names and words.
pub(crate) fn is_compact(trace: &Trace) -> bool {
    let plan = trace.plan();
    plan.preset() == Preset::Method(Method::Compact) && plan.course.changes().all(|(it, _)| it.topic != Topic::Steps)
}

fn advice(trace: &Trace, voice: Voice) -> Text {
    let template = match is_compact(trace) {
        true => "Even the compact method outgrows the limit here. Try a part of the grammar.",
        false => "The compact method grows only polynomially.",
    };
    voice.say(template, &[])
}

impl Writer<'_> {
    pub(super) fn input(&mut self) {
        let grammar = self.trace.input();
        self.goal(&grammar);
        if let Some(sample) = grammar.productions().iter().find(|it| (1..=6).contains(&it.body.len())) {
            self.why("In {}, {} is the head and {} the body.", &[sample, &sample.head, &&*sample.body]);
        } else {
            self.why("In $A → γ$, $A$ is the head and $γ$ the body.", &[]);
        }
        self.plan();
        let variables: Vec<Variable> = grammar.variables().into_iter().collect();
        self.heading("Given", &[]);
        self.line("Variables {}, start {}", &[&SetOf(&variables), grammar.start()]);
        self.line("Terminals {}", &[&SetOf(&grammar.terminals())]);
        let bare: Vec<Variable> = variables.into_iter().filter(|v| grammar.productions_of(v).is_empty()).collect();
        if !bare.is_empty() {
            self.line("{} [has|have] no productions, and so derive[s|] no word.", &[&And(&bare)]);
        }
        if self.goes_through_cnf() {
            self.heading("Why CNF first", &[]);
            self.line(
                "In Chomsky normal form (CNF) a terminal stands alone, so substitution can only put it first.",
                &[],
            );
        }
    }

    fn goal(&mut self, grammar: &Grammar) {
        let (target, has_epsilon) = (self.trace.options().target, has_epsilon(grammar));
        let is_kept = has_epsilon && self.trace.plan().empty_rule() == Empty::Keep;
        let language = if has_epsilon && !is_kept { "the same words except $ε$" } else { "the same language" };
        let shape = match target {
            Form::Cnf => "with only productions like $A → B C$ and $A → a$",
            Form::Gnf => "with only productions like $A → a γ$, where $γ$ has no terminal",
            Form::Epsilon => "without productions $A → ε$",
            Form::Unit => "without productions $A → B$",
            Form::Useless => "with only the symbols that take part in deriving some word",
            Form::Simplify if self.trace.options().keep_useless => "without ε-productions and unit productions",
            Form::Simplify => "without ε-productions, unit productions and useless symbols",
            Form::LeftRecursion => {
                "with no variable that derives, in one or more steps, a string that starts with itself"
            }
        };
        self.why("We want {}, {}.", &[&self.voice.say(language, &[]), &self.voice.say(shape, &[])]);
        if is_kept && bans_epsilon(target) {
            self.why("To keep $ε$, the start symbol alone may have an ε-production.", &[]);
        }
        if let Some(unit) = self.trace.plan().spared_unit(&self.trace.result()) {
            self.why("This course lets {} stay.", &[unit]);
        }
    }

    /// The phases, by the numbers that their slides have.
    fn plan(&mut self) {
        let (all, conventions) = (self.trace.steps(), self.trace.conventions());
        let phases: Vec<&[Step]> = all[1..all.len() - 1].chunk_by(|one, next| one.phase == next.phase).collect();
        if !phases.is_empty() {
            self.heading("The plan", &[]);
        }
        self.list(phases.len(), &mut |w, at| {
            w.pair("{}.", &[&(at + 1)], labels::phase(phases[at], conventions)[1], &[])
        });
    }

    fn goes_through_cnf(&self) -> bool {
        let is_for_cnf = |step: &Step| match step.reason {
            Reason::FindOffenders { form, .. } => form == Form::Cnf,
            _ => step.phase == Phase::Break && matches!(step.reason, Reason::NothingToDo),
        };
        self.trace.options().target == Form::Gnf && self.trace.steps().iter().any(is_for_cnf)
    }

    pub(super) fn result(&mut self) {
        let (input, result) = (self.trace.input(), self.trace.result());
        let [had_epsilon, keeps_epsilon] = [&input, &result].map(has_epsilon);
        let is_empty = !generating(&input).contains(input.start());
        match (had_epsilon, keeps_epsilon) {
            _ if is_empty => {
                self.why("The language is empty: no derivation from {} ever ends in a word.", &[input.start()])
            }
            (true, true) if has_only_epsilon(&input) => {
                self.why("The only word of the language is $ε$, and it is kept.", &[])
            }
            (true, false) if has_only_epsilon(&input) => {
                self.why(
                    "The only word of the language was $ε$. It was dropped, so this grammar generates nothing.",
                    &[],
                );
            }
            (true, false) => {
                self.why("It generates every word of the original language except $ε$, which was dropped.", &[])
            }
            (true, true) => self.why("It generates exactly the original language, $ε$ included.", &[]),
            (false, _) => self.why("It generates exactly the original language.", &[]),
        }
        if is_empty {
            self.emptiness(&input);
        }
        if !result.productions().is_empty() {
            self.heading("Checked", &[]);
            self.trace.options().promised_forms().into_iter().for_each(|form| self.checklist(form, &result));
        }
        self.heading("Size", &[]);
        let variables = if result.productions().is_empty() { 0 } else { result.variables().len() };
        self.line("{} production[s], from {}", &[&result.productions().len(), &input.productions().len()]);
        self.line("{} variable[s], from {}", &[&variables, &input.variables().len()]);
        self.heading("The empty word", &[]);
        let fate = match (had_epsilon, keeps_epsilon) {
            (false, _) => "$ε$ is not in the language",
            (true, true) => "$ε$ is kept",
            (true, false) => "$ε$ is dropped",
        };
        self.line(fate, &[]);

        let useful = useful(&result);
        let spare: Vec<Variable> = result.variables().into_iter().filter(|v| !useful.contains(v)).collect();
        if !spare.is_empty() && !useful.is_empty() && self.trace.options().target == Form::Gnf {
            self.why("{} [is|are] useless, and could go with [its|their] productions.", &[&And(&spare)]);
        }
    }

    /// Shows, for each production of the start symbol, the variable that keeps it from a word.
    fn emptiness(&mut self, input: &Grammar) {
        let (generating, productions) = (generating(input), input.productions_of(input.start()));
        self.heading("Why it is empty", &[]);
        if productions.is_empty() {
            self.line("{} has no productions", &[input.start()]);
        }
        self.list(productions.len(), &mut |w, at| {
            for barren in productions[at].variables().filter(|variable| !generating.contains(variable)).take(1) {
                let is_bare = input.productions_of(barren).is_empty();
                let remark = if is_bare { "{} has no productions" } else { "{} never ends" };
                w.pair("{}", &[&productions[at]], remark, &[barren]);
            }
        });
    }

    pub(super) fn stopped(&mut self, overflow: &Overflow) {
        self.why("{}", &[&limit_passed(self.trace, overflow, self.voice)]);
        self.heading("Why it blows up", &[]);
        self.line("{}", &[&cause(&overflow.attempt, self.voice)]);
        self.heading("What to do", &[]);
        self.line("{}", &[&advice(self.trace, self.voice)]);
        let target = self.voice.say(labels::in_form(self.trace.options().target), &[]);
        self.why("This grammar is not yet {}.", &[&target]);
    }
}

fn has_only_epsilon(grammar: &Grammar) -> bool {
    let useful = useful(grammar);
    let mut with_terminals = grammar.productions().iter().filter(|production| production.terminals().next().is_some());
    !with_terminals.any(|p| useful.contains(&p.head) && p.variables().all(|variable| useful.contains(variable)))
}
