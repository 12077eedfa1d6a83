## The window

window-title = { $name } – Edgewise
window-title-unsaved = • { $name } – Edgewise
untitled-document = Untitled
untitled-numbered = Untitled { $number }
first-page-name = Page-1
shell-failure = Something went wrong: { $reason }
drawing-failure = The diagram cannot be drawn. Check that a graphics driver is installed ({ $reason }).
unavailable-clipboard = The clipboard cannot be used.
unavailable-link = No app can open this link.
unavailable-document = The system gave no access to the document.
unavailable-printing = The print dialog cannot be shown.

## Opening, saving and closing

action-new = New
    .icon = file-plus
    .shortcut = Ctrl+N
action-open = Open…
    .icon = folder-open
    .shortcut = Ctrl+O
action-open-recent = Open Recent
action-save = Save
    .icon = save
    .shortcut = Ctrl+S
action-save-as = Save As…
    .shortcut = Ctrl+Shift+S
action-close = Close
    .shortcut = Ctrl+W
action-quit = Quit
    .shortcut = Ctrl+Q
open-dialog-title = Open Diagram
save-dialog-title = Save Diagram
filter-diagrams = Diagrams
filter-all = All files
job-opening = Opening { $name }
job-saving = Saving { $name }
open-failed = { $name } cannot be opened: { $reason }.
save-failed-title = The diagram was not saved
save-failed = { $name } cannot be saved: { $reason }. The file is as it was, and your work is still open.
save-failed-document = { $name } cannot be saved: { $reason }. Your work is still open.
save-elsewhere = Save As…
save-target-open = { $name } is open in a tab. Close it, or choose another name.
replace-file-title = Replace “{ $name }”?
backup-kept = The original needed repair, so a copy of it is kept as { $name }.
unsaved-title = Save changes to { $name }?
unsaved-text = Your changes will be lost if you do not save them.
unsaved-save = Save
unsaved-discard = Don’t Save
file-empty = { $name } is empty.
file-repaired = { $name } needed repair.
file-partly-lost = { $name } is damaged, and part of it could not be read.
file-repaired-detail = The file stays as it is until you save, and a copy of it is kept then.
show-repairs = Show Details

## Recovery

action-recover = Recover Unsaved Work
    .icon = life-buoy
job-recovering = Looking for unsaved work
nothing-to-recover = There is no unsaved work to recover.
recovery-title = Recover unsaved work?
recovery-text =
    { $count ->
        [one] Edgewise did not close normally, and kept your changes to { $names }.
       *[other] Edgewise did not close normally, and kept your changes to { $count } diagrams: { $names }.
    }
recovery-accept = Recover
recovery-later = Later
recovery-discard = Discard
recovery-incomplete = The recovery data is damaged, so the latest changes may be missing.
journal-failed = Recovery data cannot be written, so save your work soon ({ $reason }).
journal-unreadable = The recovery data in { $path } cannot be read, and was left alone ({ $reason }).

## Earlier versions

action-version-history = Version History…
    .icon = history
action-revert = Revert to Saved
versions-title = Version history
versions-list = Earlier saves of this file
versions-none = This file has no earlier saves yet.
versions-restore = Restore
versions-compare = Compare
versions-open-copy = Open a Copy
versions-open-latest = Open Last Saved Version
versions-available = A version that was saved earlier is available.
version-restored = The earlier version is restored. Undo takes this back.
version-copy-name = { $name } (earlier version)
version-detail = No. { $number }, { $kilobytes } kB
age-now = Just now
age-seconds =
    { $count ->
        [one] A second ago
       *[other] { $count } seconds ago
    }
age-minutes =
    { $count ->
        [one] A minute ago
       *[other] { $count } minutes ago
    }
age-hours =
    { $count ->
        [one] An hour ago
       *[other] { $count } hours ago
    }
age-days =
    { $count ->
        [one] A day ago
       *[other] { $count } days ago
    }

## Outside changes and comparing

job-reading-changes = Reading changes to { $name }
outside-reloaded = { $name } changed outside Edgewise and was reloaded.
outside-merged = Outside changes to { $name } were merged with yours. Undo takes them back.
outside-missing = { $name } was moved or deleted.
outside-unreadable = { $name } was emptied or damaged outside Edgewise.
outside-kept = Your copy is still open. Save it to write the file again.
conflicts-banner =
    { $count ->
        [one] An outside change to { $name } conflicts with yours.
       *[other] { $count } outside changes to { $name } conflict with yours.
    }
conflicts-detail = Yours are shown for now, and the others are kept in the version history.
conflicts-choose = Choose…
conflicts-keep-mine = Keep Mine
conflicts-take-theirs = Take Theirs
conflicts-title = Choose a side for each conflict
conflicts-apply = Apply
conflicts-more = The other { $count } conflicts
conflict-of-field = { $subject }: { $field }
conflict-mine = Mine: { $value }
conflict-theirs = Theirs: { $value }
conflict-both = Keep both
conflict-absent = not set
conflict-deleted = deleted
conflict-kept = kept
conflict-their-version = as in the file
conflict-my-version = as I have it
action-compare-saved = Compare with Saved
    .icon = git-compare
action-compare-file = Compare with File…
compare-dialog-title = Compare With
job-comparing = Comparing
compare-added = Added: { $cell }
compare-removed = Removed: { $cell }
compare-moved = Moved: { $cell }
compare-changed = Changed: { $cell } ({ $fields })
compare-close = Close Comparison
compare-same = There are no differences.
compare-name = Changes in { $name }
compare-summary = Added: { $added } (green). Removed: { $removed } (red). Moved: { $moved } (blue). Changed: { $changed } (amber).

## Why a file cannot be read or written

reason-not-found = it does not exist
reason-not-readable = you have no permission to read it
reason-all-zero = it holds only zero bytes, as a crash or a failed sync leaves a file
reason-web-page = it is a web page with no diagram, perhaps a sign-in page saved by mistake
reason-plain-picture = this { $format } picture has no diagram in it
reason-other-format = it is a { $format } file, not a diagram
reason-not-a-diagram = it holds no diagram
reason-damaged = it is too damaged to read
reason-past-limit = it is past the limit on the { $limit } ({ $maximum })
reason-disk-full = the disk is full
reason-read-only = the file or its folder is read-only
reason-no-folder = its folder does not exist
reason-is-a-folder = it is a folder
reason-bad-name = its name is too long or not allowed there
reason-too-large = it is too large for this device
reason-in-use = another program is using it
reason-out-of-reach = the drive or service that holds it cannot be reached
reason-system = the system reported “{ $detail }”
reason-fault = Edgewise met an internal fault
reason-no-picture = its picture cannot be drawn
reason-newer = it was written by a newer Edgewise
reason-would-overwrite-picture = it is a picture with no diagram in it, and saving would destroy it
reason-one-page-only = a maxGraph file holds only one page
limit-file-size = file size in bytes
limit-inflated-size = unpacked size in bytes
limit-pages = number of pages
limit-cells = number of cells
limit-markup = amount of extra markup
limit-xml-nesting = depth of XML nesting
limit-group-nesting = depth of group nesting
limit-wrapping = number of nested encodings
limit-coordinate = size of a coordinate

## Repairs

repair-at = { $place }: { $repair }
place-within = { $outer }, { $inner }
place-page = page { $page }
place-line = line { $line }
place-cell = cell “{ $id }”
repair-empty-file = the file is empty, so it opens as a new diagram
repair-missing-terminal = the edge ends at “{ $id }”, which is not there, so that end is loose
repair-other-diagrams = the web page holds more diagrams ({ $count }); only the first is opened
repair-guessed-encoding = the text is not UTF-8 and was read as Windows-1252; check that accented letters look right
repair-bad-characters = invalid characters were replaced or dropped
repair-cut-off = the file is cut off here; every complete cell before it is kept, and whatever followed is lost
repair-incomplete-cell = the cell is incomplete and was left out
repair-damaged-data = compressed data is damaged; what could be read is kept, and the rest is lost
repair-stray-text = the stray text “{ $text }” was ignored
repair-stray-tag = a misplaced <{ $name }> tag was ignored
repair-unclosed = <{ $name }> was not closed
repair-bad-attributes = the attributes of <{ $name }> were mended
repair-repeated-attribute = the attribute { $name } is repeated; the first counts
repair-bare-ampersand = a bare & was read as text
repair-html-entity = the HTML entity &{ $name }; was read as its character
repair-unknown-entity = the entity &{ $name }; stays as text
repair-raw-markup = a raw < in a value was read as text
repair-missing-element = a missing <{ $name }> element was supplied
repair-missing-role = the missing as="{ $name }" was supplied
repair-loose-waypoint = a point outside <Array> was read as a waypoint
repair-nested-cell = the cell was written inside another and was taken out
repair-bad-number = { $name }="{ $text }" is not a number and was read as 0
repair-mended-number = { $name }="{ $text }" was read as { $number }
repair-duplicate-id = an earlier cell has this id, so this one is now “{ $id }”
repair-duplicate-page-id = an earlier page has the same id, so this one is now “{ $id }”
repair-missing-root = the missing root cell was added
repair-root-with-parent = the root cannot have a parent, so its own was dropped
repair-missing-layer = the missing layer was added
repair-no-parent = it has no parent and was put in “{ $id }”
repair-unknown-parent = its parent “{ $missing }” does not exist, so it was put in “{ $id }”
repair-parent-cycle = it was its own ancestor and was put in “{ $id }”
repair-more-repairs = more repairs are not listed ({ $count })

absent-shape = The shape “{ $name }” is missing or damaged, and shows as a placeholder. It is saved unchanged.
absent-picture = The picture “{ $name }” is missing or damaged, and shows as a placeholder. It is saved unchanged.
remote-picture = The picture “{ $name }” is on the network, which Edgewise never uses. It is saved unchanged.
