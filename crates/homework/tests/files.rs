//! Assignments, hand-ins and zips are read as they were written, or refused with a reason.

use chalkform_grammar::Form;
use chalkform_homework::{Assignment, Given, HandIn, MAX_EXPANDED_BYTES, MAX_FILES, Setter, Task, Upload};
use chalkform_link::Homework;
use chalkform_testing::random_plan;
use chalkform_tutor::Level;
use fastrand::Rng;
use std::io::{Cursor, Write};
use zip::write::SimpleFileOptions;

fn text(rng: &mut Rng, breaks: bool) -> String {
    let pieces =
        ["S -> a", " ", "ε", "#", "&", "== Task 1 ==", "\\", "> ", "Student: x", "é", "=", "\n", "\n\n", "\n\\"];
    (0..rng.usize(..8)).map(|_| pieces[rng.usize(..pieces.len() - if breaks { 0 } else { 3 })]).collect()
}

fn assignment(rng: &mut Rng) -> Assignment {
    let mut assignment = Assignment::default();
    (assignment.title, assignment.has_feedback) = (text(rng, false), rng.bool());
    assignment.course = random_plan(rng).to(Form::Cnf);
    for _ in 0..rng.usize(1..4) {
        let target = Form::ALL[rng.usize(..7)];
        let mut task = Task::fixed(target, &text(rng, true));
        match &mut task.given {
            Given::Fixed(_, reading) if rng.bool() => reading.start = rng.bool().then(|| "A".into()),
            _ => task = Task::generated(target, Level::ALL[rng.usize(..3)], &text(rng, false)),
        }
        assignment.tasks.push(task);
    }
    assignment
}

#[test]
fn a_link_gives_back_its_assignment_and_a_cut_one_gives_none() {
    let mut rng = Rng::with_seed(16);
    for _ in 0..300 {
        let assignment = assignment(&mut rng);
        let link = format!("https://example.org/x/{}", assignment.fragment(Homework::Do));
        assert_eq!(Assignment::in_link(&link), Some(Ok(assignment)));
        let cut = &link[..rng.usize(link.find("&a=").unwrap()..link.len() - 1)];
        assert!(Assignment::in_link(cut).unwrap().unwrap_err().contains("cut short"), "{cut}");
    }
    assert!(Assignment::read("chalkform-assignment 2\ntitle x").unwrap_err().contains("later version"));
    assert_eq!(Assignment::in_link("#v=1&g=S-%3Ea"), None);
}

#[test]
fn a_hand_in_gives_back_its_work_with_any_line_ends() {
    let mut rng = Rng::with_seed(17);
    for _ in 0..500 {
        let mut hand_in = HandIn::new(assignment(&mut rng));
        hand_in.student = text(&mut rng, false).trim().into();
        hand_in.workings.fill_with(|| text(&mut rng, true).trim_end().into());
        let file = hand_in.write(&[]);
        let read = HandIn::read(&file.replace('\n', ["\n", "\r\n", "\r"][rng.usize(..3)])).unwrap();
        assert_eq!(
            (&read.assignment, &read.student, &read.workings),
            (&hand_in.assignment, &hand_in.student, &hand_in.workings)
        );
        for placed in (0..read.workings.len()).map(|index| read.placed_working(index)) {
            assert!(placed.lines().zip(file.lines()).all(|(own, in_file)| in_file.ends_with(own)), "{file}");
        }
    }
}

/// The format is a promise: a hand-in of today must be marked in every later release, with the same grammars.
#[test]
fn the_file_is_as_documented() {
    let mut assignment = Assignment::default();
    assignment.title = "Homework 3".into();
    assignment.tasks = vec![Task::fixed(Form::Cnf, "S -> aSb | ab"), Task::generated(Form::Gnf, Level::Easy, "autumn")];
    let (setter, mut hand_in) = (Setter::new(assignment.clone()), HandIn::new(assignment.clone()));
    (hand_in.student, hand_in.workings[0]) = ("Müller 17".into(), "S -> AX | AB\nX -> SB\nA -> a\nB -> b".into());
    let questions = [0, 1].map(|index| setter.question(index, &hand_in.student).unwrap());
    assert_eq!(hand_in.file_name(), "Homework-3_Müller-17.txt");
    insta::assert_snapshot!("assignment", assignment.write());
    insta::assert_snapshot!("hand_in", hand_in.write(&questions));
}

#[test]
fn a_damaged_hand_in_is_refused_with_its_line() {
    let mut assignment = Assignment::default();
    assignment.tasks.push(Task::fixed(Form::Cnf, "S -> ab"));
    let file = HandIn::new(assignment).write(&[]);
    let cases = [
        (file.replace("hand-in 1", "hand-in 2"), "Line 1: the hand-in is of a later version"),
        (file.replace("&a=", "&a=x"), "Line 4: the assignment of the hand-in is damaged."),
        (file.replace("Student:", "Name:"), "The hand-in lacks its line “Student: …”."),
        (file.replace("Title:", "Student:"), "Line 3: the hand-in has a second line"),
        (file.replace("Task 1", "Task 0"), "Line 6: the assignment has no task 0."),
        (file.clone() + "== Task 1 ==", "Line 8: task 1 stands twice"),
    ];
    for (text, refusal) in cases {
        assert!(HandIn::read(&text).unwrap_err().starts_with(refusal), "{refusal}");
    }
}

fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in files {
        zip.start_file(*name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn unpack(bytes: Vec<u8>) -> Result<Vec<(String, bool)>, String> {
    Ok(Upload::new("all.ZIP", bytes).unpack()?.into_iter().map(|it| (it.name, it.problem.is_none())).collect())
}

#[test]
fn a_zip_gives_its_files_without_the_clutter() {
    let inner = zipped(&[("b.txt", b"b"), ("deep.zip", &zipped(&[("c.txt", b"c")]))]);
    let files: [(&str, &[u8]); 6] = [
        ("Müller_1_file/a.txt", b"a"),
        ("__MACOSX/._a.txt", b""),
        ("x/.DS_Store", b""),
        ("own.zip", &inner),
        ("broken.zip", b"PK"),
        ("essay.docx", &inner),
    ];
    let expected = [
        ("Müller_1_file/a.txt", true),
        ("own.zip/b.txt", true),
        ("own.zip/deep.zip", false),
        ("broken.zip", false),
        ("essay.docx", true),
    ];
    assert_eq!(unpack(zipped(&files)).unwrap(), expected.map(|(name, is_read)| (name.to_owned(), is_read)));
}

#[test]
fn a_zip_past_a_limit_is_refused_whole() {
    let names: Vec<String> = (0..=MAX_FILES).map(|at| format!("{at}.txt")).collect();
    let files: Vec<(&str, &[u8])> = names.iter().map(|name| (name.as_str(), &b""[..])).collect();
    assert_eq!(unpack(zipped(&files[1..])).unwrap().len(), MAX_FILES);
    assert!(unpack(zipped(&files)).unwrap_err().contains("limit of 2000 files"));

    let half = zipped(&[("zeros.txt", &vec![0; MAX_EXPANDED_BYTES / 2])]);
    assert!(unpack(zipped(&[("a.zip", &half), ("b.zip", &half)])).unwrap_err().contains("limit of 50 MiB"));

    // This one states a size of 9 bytes, in its file's header and in its directory.
    let size = (MAX_EXPANDED_BYTES as u32 / 2).to_le_bytes();
    let mut lying = half.clone();
    (0..half.len() - 4)
        .filter(|&at| half[at..at + 4] == size)
        .for_each(|at| lying[at..at + 4].copy_from_slice(&[9, 0, 0, 0]));
    assert_eq!(unpack(lying).unwrap(), [("zeros.txt".to_owned(), false)]);
}
