//! A real process that edits and saves is killed at random moments.

use std::{
    env,
    io::{BufRead, BufReader},
    process::{Command, Stdio},
};

use edgewise_model::{Cell, Geometry};

use super::*;

const KILLS: u64 = 200;
const FOLDER: &str = "EDGEWISE_TEST_VICTIM";
const NAME: &str = "files::kills::no_kill_loses_a_committed_edit_or_damages_the_file";

/// Adds numbered cells, says so after each, and starts saves that run beside the edits.
fn edit_until_killed(folder: &Path) {
    let mut editor = launch(folder, vec![folder.join("work/plan.drawio")]);
    for number in 0..100_000 {
        let cell = Cell::vertex(number.to_string(), Geometry::new(0.0, 0.0, 10.0, 10.0));
        editor.edit(|model| model.add(model.default_layer().unwrap(), cell)).unwrap();
        println!("committed {number}");
        if number % 5 == 2 {
            editor.handle(Request::action("save"));
        }
        if number % 15 == 7 {
            editor.wait_for_jobs();
        }
        editor.tick(Instant::now());
    }
}

/// How many numbered cells there are. None may be missing before the last.
fn count_whole(labels: &str) -> usize {
    let numbers: Vec<usize> = labels.split(' ').skip(2).map(|label| label.parse().unwrap()).collect();
    assert!(labels.starts_with("A B") && numbers.iter().copied().eq(0..numbers.len()), "{labels}");
    numbers.len()
}

#[test]
fn no_kill_loses_a_committed_edit_or_damages_the_file() {
    if let Some(folder) = env::var_os(FOLDER) {
        return edit_until_killed(folder.as_ref());
    }
    let (mut recoveries, mut saves) = (0, 0);
    for seed in 0..KILLS {
        let (desk, mut rng) = (Desk::new(), fastrand::Rng::with_seed(seed));
        let mut victim = Command::new(env::current_exe().unwrap());
        victim.args(["--exact", NAME, "--nocapture"]).env(FOLDER, desk.folder.path()).stdout(Stdio::piped());
        let mut victim = victim.spawn().unwrap();
        let lines = BufReader::new(victim.stdout.take().unwrap()).lines();
        let mut commits = lines.filter(|line| line.as_ref().unwrap().contains("committed"));
        let before = commits.by_ref().take(rng.usize(1..40)).count();
        std::thread::sleep(Duration::from_micros(rng.u64(..3000)));
        victim.kill().unwrap();
        victim.wait().unwrap();
        let committed = before + commits.count();

        assert_eq!(Document::open(&desk.file).unwrap().warnings, [], "seed {seed}");
        saves += usize::from(count_whole(&desk.saved_labels()) > 0);
        let mut editor = desk.open();
        if prompt_with(&editor, "Recover").is_some() {
            recoveries += 1;
            answer(&mut editor, "Recover", "accept");
        }
        run(&mut editor, "save");
        assert_eq!((editor.prompts(), editor.console()), (Vec::new(), Vec::new()), "seed {seed}");
        assert!(
            count_whole(&desk.saved_labels()) >= committed.max(1),
            "seed {seed}: {committed} were committed"
        );
        assert_eq!(
            fs::read_dir(desk.file.parent().unwrap()).unwrap().count(),
            1,
            "seed {seed}: a stray file"
        );
    }
    assert!(recoveries > 0 && saves > 0, "the kills met {recoveries} recoveries and {saves} saves");
}
