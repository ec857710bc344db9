//! The committed header is what cbindgen makes of the source.

use std::path::Path;

#[test]
fn the_header_is_fresh() {
    let here = Path::new(env!("CARGO_MANIFEST_DIR"));
    let config = cbindgen::Config::from_file(here.join("cbindgen.toml")).unwrap();
    let mut fresh = Vec::new();
    cbindgen::Builder::new()
        .with_config(config)
        .with_src(here.join("src/lib.rs"))
        .generate()
        .unwrap()
        .write(&mut fresh);
    let header = here.join("../include/nqueens.h");
    if std::env::var_os("NQUEENS_WRITE_HEADER").is_some() {
        std::fs::write(&header, &fresh).unwrap();
    }
    assert!(
        std::fs::read(header).unwrap() == fresh,
        "include/nqueens.h is stale: run `make -C ffi header`"
    );
}
