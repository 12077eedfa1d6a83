use std::{env, fs, path::Path};

#[test]
fn the_frontend_has_the_current_types() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../frontend/src/protocol.ts");
    let wanted = edgewise_editor::host::typescript();
    if env::var_os("UPDATE_PROTOCOL").is_some() {
        fs::write(&path, &wanted).unwrap();
    }
    let found = fs::read_to_string(path).unwrap_or_default().replace("\r\n", "\n");
    assert!(found == wanted, "protocol.ts is stale: run this test with UPDATE_PROTOCOL=1");
}
