//! iOS's document picker and security-scoped files. A document's handle is a bookmark.
//!
//! Tauri's own dialog passes a picked URL on as text, which loses the right to use it.

use std::{
    cell::{Cell, RefCell},
    env, fs, io,
    path::{Path, PathBuf},
    ptr::NonNull,
};

use base64::{Engine as _, prelude::BASE64_STANDARD};
use block2::RcBlock;
use edgewise_editor::host::PathMode;
use objc2::{
    DefinedClass, MainThreadMarker, MainThreadOnly, define_class, msg_send,
    rc::{Retained, autoreleasepool},
    runtime::{Bool, ProtocolObject},
};
use objc2_foundation::{
    NSArray, NSData, NSDataWritingOptions, NSError, NSFileCoordinator, NSFileCoordinatorReadingOptions,
    NSFileCoordinatorWritingOptions, NSFileNoSuchFileError, NSFileReadNoPermissionError,
    NSFileReadNoSuchFileError, NSFileWriteNoPermissionError, NSFileWriteOutOfSpaceError,
    NSFileWriteVolumeReadOnlyError, NSObject, NSObjectProtocol, NSString, NSURL,
    NSURLBookmarkCreationOptions, NSURLBookmarkResolutionOptions,
};
use objc2_ui_kit::{UIDocumentPickerDelegate, UIDocumentPickerViewController as Picker, UIViewController};
use tauri::{AppHandle, Url, WebviewWindow};

use super::handed_over;
use crate::{
    documents::{self, Document},
    mobile::Answer,
};

thread_local! {
    /// A picker holds its delegate only weakly.
    static DELEGATE: RefCell<Option<Retained<Delegate>>> = const { RefCell::new(None) };
}

define_class!(
    // SAFETY: `NSObject` asks nothing of a subclass, and this one has no `Drop`.
    #[unsafe(super(NSObject))]
    #[thread_kind = MainThreadOnly]
    #[name = "EdgewisePickerDelegate"]
    #[ivars = Cell<Option<Answer>>]
    struct Delegate;

    unsafe impl NSObjectProtocol for Delegate {}

    // SAFETY: the signatures are the protocol's.
    unsafe impl UIDocumentPickerDelegate for Delegate {
        #[unsafe(method(documentPicker:didPickDocumentsAtURLs:))]
        fn picked(&self, _picker: &Picker, urls: &NSArray<NSURL>) {
            self.answer(urls.iter().map(|url| document(&url)).collect());
        }

        #[unsafe(method(documentPickerWasCancelled:))]
        fn cancelled(&self, _picker: &Picker) {
            self.answer(Vec::new());
        }
    }
);

impl Delegate {
    fn answer(&self, documents: Vec<io::Result<Document>>) {
        if let Some(answer) = self.ivars().take() {
            answer(documents);
        }
    }
}

pub(crate) fn pick(window: &WebviewWindow, mode: PathMode, answer: Answer) {
    let show = move |webview: tauri::webview::PlatformWebview| {
        // SAFETY: this is the main thread, and the pointer is to the window's live controller.
        let parent = unsafe { &*webview.view_controller().cast::<UIViewController>() };
        let picker = match picker(parent.mtm(), &mode) {
            Ok(picker) => picker,
            Err(error) => return answer(vec![Err(error)]),
        };
        let delegate = Delegate::alloc(parent.mtm()).set_ivars(Cell::new(Some(answer)));
        // SAFETY: this is `NSObject`'s plain initialiser.
        let delegate: Retained<Delegate> = unsafe { msg_send![super(delegate), init] };
        picker.setDelegate(Some(ProtocolObject::from_ref(&*delegate)));
        DELEGATE.set(Some(delegate));
        parent.presentViewController_animated_completion(&picker, true, None);
    };
    // It fails only when the window is gone.
    window.with_webview(show).ok();
}

fn picker(main: MainThreadMarker, mode: &PathMode) -> io::Result<Retained<Picker>> {
    if let PathMode::Save { name } = mode {
        // The picker can only move a file that exists, so it gets an empty one.
        let empty = env::temp_dir().join(name.replace('/', "_"));
        fs::write(&empty, [])?;
        let url = file_url(&empty);
        return Ok(Picker::initForExportingURLs(Picker::alloc(main), &NSArray::from_retained_slice(&[url])));
    }
    // Any file is offered, because diagrams also come as pictures and pages.
    let kind = if *mode == PathMode::Folder { "public.folder" } else { "public.data" };
    let types = NSArray::from_retained_slice(&[NSString::from_str(kind)]);
    #[allow(deprecated, reason = "its successor needs another framework, only to name the same type")]
    let picker = Picker::initWithDocumentTypes_inMode(
        Picker::alloc(main),
        &types,
        objc2_ui_kit::UIDocumentPickerMode::Open,
    );
    picker.setAllowsMultipleSelection(*mode == PathMode::OpenMany);
    Ok(picker)
}

pub(super) fn parse(url: &str) -> io::Result<Retained<NSURL>> {
    NSURL::URLWithString(&NSString::from_str(url)).ok_or(io::ErrorKind::InvalidInput.into())
}

fn file_url(path: &Path) -> Retained<NSURL> {
    NSURL::fileURLWithPath(&NSString::from_str(&path.to_string_lossy()))
}

fn path(url: &NSURL) -> PathBuf {
    url.path().map(|path| path.to_string()).unwrap_or_default().into()
}

fn failure(error: Retained<NSError>) -> io::Error {
    use io::ErrorKind::{NotFound, Other, PermissionDenied, StorageFull};
    let kinds = [
        (NSFileNoSuchFileError, NotFound),
        (NSFileReadNoSuchFileError, NotFound),
        (NSFileReadNoPermissionError, PermissionDenied),
        (NSFileWriteNoPermissionError, PermissionDenied),
        (NSFileWriteVolumeReadOnlyError, PermissionDenied),
        (NSFileWriteOutOfSpaceError, StorageFull),
    ];
    let kind = kinds.into_iter().find(|(code, _)| *code == error.code()).map_or(Other, |(_, kind)| kind);
    io::Error::new(kind, error.localizedDescription().to_string())
}

fn with_access<T>(url: &NSURL, work: impl FnOnce() -> T) -> T {
    // SAFETY: each start that succeeds is ended once. The app's own files need none.
    let started = unsafe { url.startAccessingSecurityScopedResource() };
    let outcome = work();
    if started {
        // SAFETY: as above.
        unsafe { url.stopAccessingSecurityScopedResource() };
    }
    outcome
}

fn document(url: &NSURL) -> io::Result<Document> {
    let options = NSURLBookmarkCreationOptions::empty();
    let mark = || {
        url.bookmarkDataWithOptions_includingResourceValuesForKeys_relativeToURL_error(options, None, None)
    };
    let (bookmark, path) = (with_access(url, mark).map_err(failure)?, path(url));
    Ok(Document {
        identity: path.to_string_lossy().into(),
        handle: BASE64_STANDARD.encode(bookmark.to_vec()),
        name: path.file_name().unwrap_or_default().to_string_lossy().into(),
    })
}

/// Reads or writes in turn with other apps, after a cloud provider has fetched the file.
fn coordinated<T>(handle: &str, writing: bool, work: impl Fn(&NSURL) -> io::Result<T>) -> io::Result<T> {
    let bookmark = NSData::with_bytes(&BASE64_STANDARD.decode(handle).map_err(io::Error::other)?);
    let (options, mut stale) = (NSURLBookmarkResolutionOptions::empty(), Bool::NO);
    // SAFETY: `stale` outlives the call. A stale bookmark still resolves.
    let url = unsafe {
        NSURL::URLByResolvingBookmarkData_options_relativeToURL_bookmarkDataIsStale_error(
            &bookmark,
            options,
            None,
            &raw mut stale,
        )
    }
    .map_err(failure)?;
    let (outcome, mut error) = (Cell::new(None), None);
    // SAFETY: the URL is valid while the block runs.
    let access = RcBlock::new(|url: NonNull<NSURL>| outcome.set(Some(work(unsafe { url.as_ref() }))));
    with_access(&url, || {
        let (coordinator, error) = (NSFileCoordinator::new(), Some(&mut error));
        if writing {
            let options = NSFileCoordinatorWritingOptions::empty();
            coordinator.coordinateWritingItemAtURL_options_error_byAccessor(&url, options, error, &access);
        } else {
            let options = NSFileCoordinatorReadingOptions::empty();
            coordinator.coordinateReadingItemAtURL_options_error_byAccessor(&url, options, error, &access);
        }
    });
    outcome.take().unwrap_or_else(|| Err(error.map_or(io::ErrorKind::Other.into(), failure)))
}

pub(crate) struct System;

impl System {
    pub(crate) fn new(_app: &AppHandle) -> Self {
        Self
    }

    pub(crate) fn document(&self, url: &Url) -> io::Result<Document> {
        autoreleasepool(|_| {
            let plain = parse(url.as_str())?;
            document(&handed_over::take(&plain).unwrap_or(plain))
        })
    }
}

/// What another app shares without lending it is copied into this app's folder, where the user cannot find it.
fn is_private_copy(file: &Path) -> bool {
    let home = env::home_dir().and_then(|home| home.canonicalize().ok());
    home.zip(file.canonicalize().ok()).is_some_and(|(home, file)| file.starts_with(home))
}

fn put(from: &Path, to: &NSURL, options: NSDataWritingOptions) -> io::Result<()> {
    NSData::from_vec(fs::read(from)?).writeToURL_options_error(to, options).map_err(failure)
}

impl documents::System for System {
    fn download(&self, handle: &str, to: &Path) -> io::Result<()> {
        let copy = |url: &NSURL| io::copy(&mut fs::File::open(path(url))?, &mut fs::File::create(to)?);
        autoreleasepool(|_| coordinated(handle, false, copy)).map(drop)
    }

    fn upload(&self, from: &Path, handle: &str) -> io::Result<()> {
        let write = |url: &NSURL| {
            if is_private_copy(&path(url)) {
                return Err(io::ErrorKind::PermissionDenied.into());
            }
            put(from, url, NSDataWritingOptions::Atomic)
        };
        autoreleasepool(|_| coordinated(handle, true, write))
    }

    fn add(&self, from: &Path, folder: &str, name: &str) -> io::Result<()> {
        let write = |url: &NSURL| {
            let (stem, ending) = name.rsplit_once('.').unwrap_or((name, ""));
            let mut names = std::iter::once(name.into()).chain((2..).map(|n| format!("{stem} {n}.{ending}")));
            let free = names.find(|name| !path(url).join(name).exists()).unwrap_or_default();
            put(from, &file_url(&path(url).join(free)), NSDataWritingOptions::WithoutOverwriting)
        };
        autoreleasepool(|_| coordinated(folder, true, write))
    }
}
