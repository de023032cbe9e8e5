//! Macro calls that are not expanded: the body is scanned at the call, and the arguments as loosely as it requires.

use super::Walk;
use super::members::{Call, Owners};
use super::scan::Site;
use crate::program::resolve::{NAMESPACES, Namespace, Target};
use crate::program::{ItemId, ItemKind, ModuleId, standard};
use crate::syntax::mention::{self, Arity};
use crate::syntax::source::{Source, Tokens};
use crate::syntax::use_tree::Path;

/// The most that a macro may make of a bare word among its arguments.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Splice {
    Nothing,
    /// Anything but that the word in `word: ...` is a method. Another crate's macros are taken to be such.
    Unknown,
    /// A method, or a macro to call.
    Member,
    /// A segment of any path.
    Segment,
}

impl<'a> Walk<'a, '_> {
    pub(super) fn call_macro(&mut self, site: Site, path: &Path, arguments: Tokens) -> Splice {
        let source = self.program.source(site.item);
        let name = source.word(path.segments[path.segments.len() - 1]);
        let found = self.resolver.path(site.item, site.module, path, Namespace::Macro);
        self.keep_resolved(&found, site.item);
        let mut splice = Splice::Nothing;
        for definition in found.items() {
            splice = splice.max(self.scan_macro(definition, site.item, site.module));
        }
        if found.items().next().is_none() {
            let is_foreign = found.ends.iter().any(|end| matches!(end.0, Target::Package(_)));
            splice = match (standard::is_macro(name), is_foreign) {
                _ if arguments.is_empty() => Splice::Nothing,
                (true, _) => Splice::Nothing,
                (false, true) => Splice::Unknown,
                (false, false) => Splice::Segment,
            };
            if matches!(name, "include" | "include_str" | "include_bytes" | "env") && !arguments.is_empty() {
                self.refuse_inclusion(site.item, path.segments[0]);
            }
        }
        if matches!(name, "write" | "writeln") {
            self.use_member(site, "write_fmt", Call::Dot(Arity::ANY), &Owners::Any);
        }
        if splice > Splice::Nothing {
            self.scan_loosely(site, arguments, splice);
        }
        splice
    }

    /// Scans a macro's body as if it stood in `module`, where its names are looked up.
    pub(super) fn scan_macro(&mut self, definition: ItemId, cause: ItemId, module: ModuleId) -> Splice {
        let item = &self.program[definition];
        if !matches!(item.kind, ItemKind::MacroRules { .. }) {
            return Splice::Nothing;
        }
        if let Some(&known) = self.scanned_macros.get(&(definition, module)) {
            return known;
        }
        self.keep(definition, cause);
        self.keep_all(&item.children, definition);
        let own = splice_of(self.program.source(definition), item.tokens.clone());
        self.scanned_macros.insert((definition, module), own);
        // Its own `use` declarations are bound where it is defined.
        let at_home = self.scan_macro(definition, cause, item.module);
        let splice = own.max(at_home).max(self.scan(Site { item: definition, module }, item.tokens.clone()));
        self.scanned_macros.insert((definition, module), splice);
        splice
    }

    /// A call that could not be expanded may mean a macro that only the macros that made it can see.
    pub(super) fn scan_makers(&mut self, id: ItemId) {
        let program = self.program;
        let calls_macro = || program[id].tokens.clone().any(|index| self.calls_unknown_macro(id, index));
        if program[id].made_by.is_some() && calls_macro() {
            for maker in program.ancestors(id) {
                if let ItemKind::Invocation { definition: Some(definition), .. } = program[maker].kind {
                    self.scan_macro(definition, id, program[id].module);
                }
            }
        }
    }

    fn calls_unknown_macro(&self, id: ItemId, index: usize) -> bool {
        let source = self.program.source(id);
        let is_call = source.is_name(index) && mention::is_macro_call(source, index + 1);
        let path = Path { global: false, segments: vec![index] };
        let is_unresolved = || self.resolver.path(id, self.program[id].module, &path, Namespace::Macro).ends.is_empty();
        is_call && source.before(index, 1) != "::" && !standard::is_macro(source.at(index)) && is_unresolved()
    }

    fn scan_loosely(&mut self, site: Site, arguments: Tokens, splice: Splice) {
        let source = self.program.source(site.item);
        for index in arguments.filter(|&index| source.is_name(index) && source.before(index, 1) != "$") {
            let name = source.word(index);
            if splice == Splice::Unknown && source.at(index + 1) == ":" {
                self.follow_name(site, name, Namespace::Value);
                continue;
            }
            self.use_member(site, name, Call::Path(Arity::ANY), &Owners::Any);
            NAMESPACES.into_iter().for_each(|namespace| self.follow_name(site, name, namespace));
            let as_macro = self.resolver.lookup(site.module, name, Namespace::Macro);
            for definition in as_macro.items().chain(self.resolver.textual_macros(site.module, name)) {
                self.scan_macro(definition, site.item, site.module);
            }
            if splice == Splice::Segment {
                self.seek_anywhere(site, name);
            }
        }
    }
}

fn splice_of(source: &Source, body: Tokens) -> Splice {
    let at_dollar = |index: usize| match (source.before(index, 1), source.at(index + 2)) {
        _ if source.at(index + 1) == "crate" => Splice::Nothing,
        ("::", _) => Splice::Segment,
        ("." | "fn" | "const" | "use", _) | (_, "!" | "::") => Splice::Member,
        // `$name:ident : ...` takes what the scanner reads as a label.
        (_, ":") if source.at(index + 4) == ":" => Splice::Unknown,
        _ => Splice::Nothing,
    };
    body.filter(|&index| source.at(index) == "$").map(at_dollar).max().unwrap_or(Splice::Nothing)
}
