//! Embeds every `locales/LANGUAGE/*.ftl`, so that a new bundle or language needs no list edited.

use std::{
    env,
    fmt::Write,
    fs, io,
    path::{Path, PathBuf},
};

fn sorted_entries(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let locales = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("../../locales");
    println!("cargo::rerun-if-changed=../../locales");
    let mut list = String::from("&[\n");
    for folder in sorted_entries(&locales)?.iter().filter(|path| path.is_dir()) {
        let language = folder.file_name().unwrap_or_default();
        for file in sorted_entries(folder)?.iter().filter(|path| path.extension() == Some("ftl".as_ref())) {
            let name = file.file_name().unwrap_or_default();
            writeln!(list, "    ({language:?}, {name:?}, {:?}),", fs::read_to_string(file)?)?;
        }
    }
    list.push(']');
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("locales.rs"), list)?)
}
