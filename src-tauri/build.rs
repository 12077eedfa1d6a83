//! Builds the frontend, so that `cargo build` alone gives a complete program.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::Command,
};

const FRONTEND: &str = "frontend";

fn main() {
    let built = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it")).join(FRONTEND);
    build_frontend(&built);

    // The folder is only known here, so it reaches `generate_context!` as an overlay on the configuration.
    let overlay = env::var("TAURI_CONFIG").ok().and_then(|json| serde_json::from_str(&json).ok());
    let mut overlay: serde_json::Value = overlay.unwrap_or_default();
    // A plain Windows path would be read as a URL whose scheme is the drive. The canonical form is not.
    let built = built.canonicalize().expect("the frontend was just built");
    overlay["build"]["frontendDist"] = built.to_string_lossy().into();
    println!("cargo:rustc-env=TAURI_CONFIG={overlay}");

    println!("cargo:rerun-if-changed=src-tauri/capabilities");
    let attributes = tauri_build::Attributes::new().capabilities_path_pattern("src-tauri/capabilities/*");
    tauri_build::try_build(attributes).expect("the Tauri configuration is valid");
}

fn build_frontend(into: &Path) {
    let frontend = Path::new(FRONTEND);
    for entry in fs::read_dir(frontend).expect("the frontend's sources are there").flatten() {
        if !matches!(entry.file_name().to_str(), Some("node_modules" | "dist")) {
            println!("cargo:rerun-if-changed={}", entry.path().display());
        }
    }
    let (lock, installed) =
        (frontend.join("package-lock.json"), frontend.join("node_modules/.installed-lock"));
    if fs::read(&lock).ok() != fs::read(&installed).ok() {
        npm(&["ci", "--include=dev", "--no-audit", "--no-fund"]);
        fs::copy(lock, installed).expect("npm made the folder");
    }
    npm(&["run", "build", "--", "--outDir", &into.to_string_lossy()]);
}

fn npm(arguments: &[&str]) {
    let program = if cfg!(windows) { "npm.cmd" } else { "npm" };
    let status = Command::new(program).args(arguments).current_dir(FRONTEND).status();
    let status = status.expect("building Edgewise needs Node.js 20.19 or later, with npm on the PATH");
    assert!(status.success(), "`npm {}` failed", arguments.join(" "));
}
