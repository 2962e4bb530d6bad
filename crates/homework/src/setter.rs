//! Poses the tasks of an assignment to a student.

use crate::{Assignment, Generator, Given};
use chalkform_engine::{Empty, Plan};
use chalkform_grammar::{Form, Grammar, Production, has_epsilon};
use chalkform_link::CourseLink;
use chalkform_notation::{Severity, print, read};
use chalkform_slides::export::{self, SheetPage};
use chalkform_slides::{Deck, Showing, Text, Voice, labels};
use serde::{Deserialize, Serialize};
use std::cell::OnceCell;

/// The most students of one printed sheet.
const MOST_PAGES: usize = 500;

/// An assignment, ready to give each student their grammars and to mark what they hand in.
pub struct Setter {
    pub(crate) assignment: Assignment,
    /// One for each task, made when it is first needed.
    generators: Vec<OnceCell<Generator>>,
}

/// A task as one student sees it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Question {
    /// What to do.
    pub statement: Text,
    /// The grammar, a line for each head.
    pub lines: Vec<Text>,
    /// The grammar as text that reads back the same.
    pub grammar: String,
    /// The conversion that solves it.
    pub plan: Plan,
    /// What the instructor should know before setting it.
    pub warnings: Vec<String>,
}

impl Question {
    /// The link to the slides that solve it.
    pub fn solution(&self) -> CourseLink {
        CourseLink::converting(self.grammar.clone(), self.plan.clone())
    }

    pub(crate) fn new(grammar: &Grammar, plan: Plan) -> Self {
        let (voice, target) = (Voice::with(plan.conventions().words), plan.options.target);
        let form = voice.say(labels::in_form(target), &[]);
        let mut statement = voice.say("Make this grammar {}.", &[&form]);
        if matches!(target, Form::Cnf | Form::Gnf) {
            statement = voice.say("Convert this grammar to {}.", &[&labels::target(target)]);
        }
        // To state the rule only where it bites would give away whether the start symbol is nullable.
        let rule = match plan.empty_rule() {
            Empty::Keep => "Its start symbol is {}. If it generates $ε$, keep that word.",
            Empty::Drop => "Its start symbol is {}. If it generates $ε$, drop that word.",
        };
        let line = |line: &[Production]| {
            let mut text = voice.say("{}$→$", &[&line[0].head]);
            for (at, production) in line.iter().enumerate() {
                text.append(
                    voice.say(if at == 0 { "{}" } else { " $|$ {}" }, &[&Text::from(voice.body(&production.body))]),
                );
            }
            text
        };
        let is_done =
            plan.violations(target, grammar).is_empty() && !(has_epsilon(grammar) && plan.empty_rule() == Empty::Drop);
        let warning = is_done.then(|| format!("This grammar is already {form}, so a copy of it is a right answer."));
        Self {
            statement: statement.then(voice.say(rule, &[grammar.start()])),
            lines: grammar.lines().map(|(_, productions)| line(productions)).collect(),
            grammar: print(grammar),
            warnings: warning.into_iter().collect(),
            plan,
        }
    }
}

impl Setter {
    /// The setter of `assignment`.
    pub fn new(assignment: Assignment) -> Self {
        Self { generators: assignment.tasks.iter().map(|_| OnceCell::new()).collect(), assignment }
    }

    /// How many tasks the assignment has.
    pub fn task_count(&self) -> usize {
        self.assignment.tasks.len()
    }

    /// The task at `index`, which must be one of the assignment's, as `student` sees it.
    ///
    /// # Errors
    /// Why its grammar cannot be read.
    pub fn question(&self, index: usize, student: &str) -> Result<Question, String> {
        self.pose(index, student).map(|posed| posed.1)
    }

    /// The first task in which `student` has `grammar`, and the `target` if one is given.
    pub fn task_with(&self, grammar: &Grammar, target: Option<Form>, student: &str) -> Option<usize> {
        let fits = |index: &usize| target.is_none_or(|target| self.assignment.tasks[*index].target == target);
        (0..self.assignment.tasks.len())
            .filter(fits)
            .find(|&index| self.pose(index, student).is_ok_and(|it| it.0 == *grammar))
    }

    pub(crate) fn pose(&self, index: usize, student: &str) -> Result<(Grammar, Question), String> {
        let task = &self.assignment.tasks[index];
        let plan = self.assignment.course.to(task.target);
        let (grammar, warnings) = match &task.given {
            Given::Generated(level, seed) => (
                self.generators[index].get_or_init(|| Generator::new(&plan, *level)).grammar(seed, student),
                Vec::new(),
            ),
            Given::Fixed(text, options) => {
                let reading = read(text, options);
                let grammar = reading.context_free().map_err(|error| crate::marker::placed(&error))?.clone();
                let warnings = reading.diagnostics.iter().filter(|it| it.severity == Severity::Warning);
                (grammar, warnings.map(crate::marker::placed).collect())
            }
        };
        let mut question = Question::new(&grammar, plan);
        question.warnings.extend(warnings);
        Ok((grammar, question))
    }

    /// A LaTeX article with a page for each of `students`, and the worked solutions if they are wanted.
    ///
    /// # Errors
    /// Why a grammar cannot be read, or the limit that the document passes.
    pub fn sheet(&self, students: &[String], has_solutions: bool) -> Result<String, String> {
        let page = |student: &String| {
            let task = |index: usize| {
                let (grammar, Question { statement, plan, .. }) = self.pose(index, student)?;
                Ok((statement, Deck::new(plan.convert(&grammar), Showing::default())))
            };
            let tasks = (0..self.assignment.tasks.len()).map(task).collect::<Result<_, String>>()?;
            Ok(SheetPage::new(&self.assignment.title, student, tasks))
        };
        export::sheet(Self::within_limit(students)?.iter().map(page), has_solutions)
    }

    /// Every task for each of `students`.
    ///
    /// # Errors
    /// If there are too many students.
    pub fn questions(&self, students: &[String]) -> Result<Vec<Vec<Result<Question, String>>>, String> {
        let all =
            |student: &String| (0..self.assignment.tasks.len()).map(|index| self.question(index, student)).collect();
        Ok(Self::within_limit(students)?.iter().map(all).collect())
    }

    fn within_limit(students: &[String]) -> Result<&[String], String> {
        match students.len() {
            ..=MOST_PAGES => Ok(students),
            count => Err(format!("There are {count} ids, which is over the limit of {MOST_PAGES} for one sheet.")),
        }
    }
}
