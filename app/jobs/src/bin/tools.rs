//! The worker for all that the first slide does not need.

use chalkform_jobs::{
    Check, Compare, Exercise, Export, Follow, Job, Library, MarkFile, MatchCourse, OpenFile, Pose, Practise, Qr, Sheet,
    ShortestWords, TestWord, Unpack, WordsToFollow,
};
use wasm_bindgen::prelude::wasm_bindgen;

/// Answers one message of the page.
#[wasm_bindgen]
pub fn serve(request: &[u8]) -> Option<Vec<u8>> {
    let jobs = [
        OpenFile::serve,
        Export::serve,
        Compare::serve,
        Library::serve,
        Qr::serve,
        Practise::serve,
        Exercise::serve,
        Check::serve,
        MatchCourse::serve,
        ShortestWords::serve,
        TestWord::serve,
        Follow::serve,
        WordsToFollow::serve,
        Pose::serve,
        Sheet::serve,
        Unpack::serve,
        MarkFile::serve,
    ];
    jobs.into_iter().find_map(|serve| serve(request))
}

fn main() {}
