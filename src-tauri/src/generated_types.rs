//! Keeps `ui/src/generated` equal to the Rust types, one file per crate. `cargo xtask generate` rewrites it.

use std::{
    any::type_name,
    collections::{BTreeMap, BTreeSet},
    env, fs,
    path::Path,
};

use ts_rs::{Config, TS, TypeVisitor};

const NOTICE: &str = "// Generated from the Rust types by `cargo xtask generate`. Do not edit.\n";

/// Whatever these mention is generated too.
fn roots(types: &mut Declarations) {
    types.visit::<crate::commands::account::Enrolment>();
    types.visit::<crate::commands::desk::Sending>();
    types.visit::<crate::commands::office::UploadedFile>();
    types.visit::<crate::commands::papers::PaperRequest>();
    types.visit::<crate::commands::typed::TypedNumber>();
    types.visit::<crate::commands::blotter::Sheet>();
    types.visit::<crate::failure::Failure>();
    types.visit::<crate::files::FileSource>();
    types.visit::<crate::host::Credentials>();
    types.visit::<crate::watch::AppShown>();
    types.visit::<crate::watch::Frame>();
    types.visit::<crate::watch::View>();
    types.visit::<crate::watch::WatchList>();
    types.visit::<ringside_desk::Dispatch>();
    types.visit::<ringside_desk::Shown>();
    types.visit::<ringside_documents::clients::ListChoices>();
    types.visit::<ringside_documents::table::TableFormat>();
    types.visit::<ringside_office::Shown>();
    types.visit::<ringside_office::console::EarlierAsset>();
    types.visit::<ringside_office::console::Shown>();
    types.visit::<ringside_office::deals::Shown>();
    types.visit::<ringside_practice::CatalogueEntry>();
    types.visit::<ringside_practice::Skipped>();
    types.visit::<ringside_protocol::Action>();
    types.visit::<ringside_protocol::Query>();
    types.visit::<ringside_protocol::Reply>();
    types.visit::<ringside_protocol::http::About>();
    types.visit::<ringside_protocol::http::ChangePassword>();
}

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Named {
    name: String,
    file: String,
    rust_path: String,
}

impl Named {
    /// `None` for a type that TypeScript has already.
    fn of<T: TS + ?Sized>() -> Option<Self> {
        T::output_path()?;
        let rust_path = type_name::<T>().split('<').next()?.to_owned();
        let file = rust_path.split("::").next()?.strip_prefix("ringside_").unwrap_or("app").to_owned();
        Some(Self { name: T::ident(&Config::new()), file, rust_path })
    }
}

#[derive(Default)]
struct Mentions(BTreeSet<Named>);

impl TypeVisitor for Mentions {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        self.0.extend(Named::of::<T>());
    }
}

#[derive(Default)]
struct Declarations {
    visited: BTreeSet<&'static str>,
    declared: BTreeMap<Named, (String, Mentions)>,
}

impl TypeVisitor for Declarations {
    fn visit<T: TS + 'static + ?Sized>(&mut self) {
        let Some(named) = Named::of::<T>().filter(|_| self.visited.insert(type_name::<T>())) else { return };
        let mut mentions = Mentions::default();
        T::WithoutGenerics::visit_dependencies(&mut mentions);
        let declaration = T::decl(&Config::new().with_large_int("number"));
        self.declared.insert(named, (format!("{}export {declaration}\n", T::docs().unwrap_or_default()), mentions));
        T::visit_dependencies(self);
        T::visit_generics(self);
    }
}

impl Declarations {
    fn files(&self) -> BTreeMap<String, String> {
        let files: BTreeSet<_> = self.declared.keys().map(|named| &named.file).collect();
        let types = files.into_iter().map(|file| (format!("{file}.ts"), self.text_of(file)));
        types.chain([("rings.ts".to_owned(), ring_names())]).collect()
    }

    fn text_of(&self, file: &str) -> String {
        let own: Vec<_> = self.declared.iter().filter(|(named, _)| named.file == file).collect();
        let mut in_scope = BTreeMap::new();
        for named in own.iter().flat_map(|(named, (_, mentions))| mentions.0.iter().chain([*named])) {
            let rival = in_scope.insert(&named.name, named).filter(|rival| *rival != named);
            assert!(rival.is_none(), "{named:?} and {rival:?} meet in {file}.ts; give one a #[ts(rename = \"…\")]");
        }
        let mut text = String::from(NOTICE);
        for Named { name, file: source, .. } in in_scope.into_values().filter(|named| named.file != file) {
            text += &format!("import type {{ {name} }} from './{source}';\n");
        }
        own.into_iter().fold(text, |text, (_, (declaration, _))| format!("{text}\n{declaration}"))
    }
}

/// So that a new ring is named in the UI by its definition alone.
fn ring_names() -> String {
    let line = |ring: ringside_rules::RingId| {
        format!("  {:?}: {{ ro: {:?}, en: {:?} }},\n", ring.id, ring.name_ro, ring.name_en)
    };
    let lines: String = ringside_rules::RingId::all().map(line).collect();
    format!("{NOTICE}\nexport const RING_NAMES: Record<string, {{ ro: string; en: string }}> = {{\n{lines}}};\n")
}

fn files_in(folder: &Path) -> BTreeMap<String, String> {
    let read = |entry: fs::DirEntry| {
        let text = fs::read_to_string(entry.path()).unwrap().replace("\r\n", "\n");
        (entry.file_name().into_string().unwrap(), text)
    };
    fs::read_dir(folder).into_iter().flatten().flatten().map(read).collect()
}

#[test]
fn generated_types() {
    let mut types = Declarations::default();
    roots(&mut types);
    let (wanted, folder) = (types.files(), Path::new(env!("CARGO_MANIFEST_DIR")).join("../ui/src/generated"));
    if env::var_os("RINGSIDE_GENERATE").is_some() {
        fs::create_dir_all(&folder).unwrap();
        wanted.iter().for_each(|(name, text)| fs::write(folder.join(name), text).unwrap());
    }
    let found = files_in(&folder);
    let differing: BTreeSet<_> =
        wanted.keys().chain(found.keys()).filter(|it| wanted.get(*it) != found.get(*it)).collect();
    assert!(differing.is_empty(), "{differing:?} in ui/src/generated are out of date; run `cargo xtask generate`");
}
