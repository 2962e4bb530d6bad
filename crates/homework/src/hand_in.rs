//! The file that a student hands in. `docs/homework.md` has the format.

use crate::{Assignment, Question, file_stem, one_line};
use chalkform_link::Homework;

const NAME: &str = "chalkform-hand-in";
const VERSION: &str = "1";
/// Stands before a line of a working that would pass for the heading of a task.
const GUARD: char = '\\';

/// One student's work on an assignment.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct HandIn {
    /// The assignment that the student had. It only tells which one that was: marks rest on the instructor's own.
    pub assignment: Assignment,
    /// The student's id, in one line.
    pub student: String,
    /// What the student wrote, for each task.
    pub workings: Vec<String>,
    /// For each working, how many lines of the file stand before it. They are 0 unless it was read from a file.
    offsets: Vec<usize>,
}

/// The number in `== Task 2 ==`.
fn heading(line: &str) -> Option<usize> {
    line.trim_end().strip_prefix("== Task ")?.strip_suffix(" ==")?.parse().ok()
}

/// Whether `line` is a heading behind any number of guards.
fn needs_guard(line: &str) -> bool {
    heading(line.trim_start_matches(GUARD)).is_some()
}

/// The lines of `text`, with any of the three line ends.
fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.split('\n').flat_map(|line| line.strip_suffix('\r').unwrap_or(line).split('\r'))
}

impl HandIn {
    /// No work yet on `assignment`.
    pub fn new(assignment: Assignment) -> Self {
        let count = assignment.tasks.len();
        Self { assignment, student: String::new(), workings: vec![String::new(); count], offsets: vec![0; count] }
    }

    /// Whether `text` means to be a hand-in, of any version, however damaged, and with any note above it.
    pub fn is_one(text: &str) -> bool {
        lines(text).any(|line| line.trim_start().starts_with(NAME))
    }

    /// A name for its file that every system takes.
    pub fn file_name(&self) -> String {
        format!("{}_{}.txt", self.assignment.file_stem(), file_stem(&self.student))
    }

    /// Takes the id and the workings of `other`, if that is for the same tasks or for a version of the same title.
    ///
    /// It returns the indices of the tasks whose working was written for another grammar, form or course.
    pub fn take_work(&mut self, other: Self) -> Option<Vec<usize>> {
        let (own, theirs) = (&self.assignment, &other.assignment);
        if !theirs.has_tasks_of(own) && !theirs.has_title_of(own) {
            return None;
        }
        let same: Vec<Option<usize>> = (0..own.tasks.len()).map(|index| theirs.place_of(own, index)).collect();
        let source = |index: usize| same[index].or(Some(index).filter(|_| !same.contains(&Some(index))));
        let working = |index: usize| other.workings.get(source(index)?).cloned();
        self.workings = (0..same.len()).map(|index| working(index).unwrap_or_default()).collect();
        self.student = other.student;
        Some((0..same.len()).filter(|&index| same[index].is_none() && !self.workings[index].is_empty()).collect())
    }

    /// The working of the task at `index`, behind so many empty lines that its lines count as in its file.
    pub fn placed_working(&self, index: usize) -> String {
        "\n".repeat(self.offsets[index]) + &self.workings[index]
    }

    /// The text of the file. The `questions` are quoted for whoever reads it, and are never read back.
    pub fn write(&self, questions: &[Question]) -> String {
        let (title, link) = (one_line(&self.assignment.title), self.assignment.fragment(Homework::Do));
        let mut out = format!(
            "{NAME} {VERSION}\nTitle: {title}\nStudent: {}\nAssignment: {link}\n",
            one_line(&self.student).trim()
        );
        for (index, working) in self.workings.iter().enumerate() {
            out += &format!("\n== Task {} ==\n", index + 1);
            let quoted = questions.get(index).map(|it| format!("{}\n{}", it.statement, it.grammar)).unwrap_or_default();
            out.extend(quoted.lines().map(|line| format!("> {}\n", one_line(line))));
            out.push('\n');
            for line in lines(working.trim_end()).filter(|_| !working.trim().is_empty()) {
                out.extend(needs_guard(line).then_some(GUARD).into_iter().chain(line.chars()).chain(['\n']));
            }
        }
        out
    }

    /// Reads what [`HandIn::write`] wrote, with any line ends. A task without its heading has no working.
    ///
    /// # Errors
    /// A sentence with the cause and the line.
    pub fn read(text: &str) -> Result<Self, String> {
        let lines: Vec<&str> = lines(text).collect();
        let first_task = lines.iter().position(|line| heading(line).is_some()).unwrap_or(lines.len());
        let field = |name: &str| {
            let mut found =
                (1..).zip(&lines[..first_task]).filter_map(|(at, line)| Some((at, line.trim().strip_prefix(name)?)));
            match (found.next(), found.next()) {
                (Some((at, value)), None) => Ok((at, value.trim())),
                (None, _) => Err(format!("The hand-in lacks its line “{name} …”.")),
                (_, Some((at, _))) => Err(format!("Line {at}: the hand-in has a second line “{name} …”.")),
            }
        };
        if let (at, version) = field(NAME)?
            && version != VERSION
        {
            return Err(format!(
                "Line {at}: the hand-in is of a later version of Chalkform, or its first line is damaged."
            ));
        }
        let (at, link) = field("Assignment:")?;
        let assignment = Assignment::in_link(link).and_then(Result::ok);
        let mut hand_in = Self::new(assignment.ok_or(format!("Line {at}: the assignment of the hand-in is damaged."))?);
        hand_in.student = one_line(field("Student:")?.1).trim().into();

        let mut at = first_task;
        while let Some(number) = lines.get(at).and_then(|line| heading(line)) {
            let index = number.wrapping_sub(1);
            match hand_in.offsets.get(index) {
                Some(0) => {}
                Some(_) => return Err(format!("Line {}: task {number} stands twice in the hand-in.", at + 1)),
                None => return Err(format!("Line {}: the assignment has no task {number}.", at + 1)),
            }
            let end = at + 1 + lines[at + 1..].iter().take_while(|line| heading(line).is_none()).count();
            let quoted = at + 1 + lines[at + 1..end].iter().take_while(|line| line.starts_with('>')).count();
            let start = quoted + usize::from(quoted < end && lines[quoted].trim().is_empty());
            let unguarded = lines[start..end].iter().map(|line| if needs_guard(line) { &line[1..] } else { line });
            hand_in.workings[index] = unguarded.collect::<Vec<_>>().join("\n").trim_end().into();
            (hand_in.offsets[index], at) = (start, end);
        }
        Ok(hand_in)
    }
}
