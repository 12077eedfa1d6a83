### Japanese, model-translated from locales/en/files.ftl.

## The window

window-title = { $name } – Edgewise
window-title-unsaved = • { $name } – Edgewise
untitled-document = 無題
untitled-numbered = 無題 { $number }
first-page-name = ページ1
shell-failure = 問題が発生しました: { $reason }
drawing-failure = 図を描画できません。グラフィックドライバーがインストールされているか確認してください（{ $reason }）。
unavailable-clipboard = クリップボードを使用できません。
unavailable-link = このリンクを開けるアプリがありません。
unavailable-document = システムからドキュメントへのアクセスが許可されませんでした。
unavailable-printing = 印刷ダイアログを表示できません。

## Opening, saving and closing

action-new = 新規作成
action-open = 開く…
action-open-recent = 最近使ったファイル
action-save = 保存
action-save-as = 名前を付けて保存…
action-close = 閉じる
action-quit = 終了
open-dialog-title = 図を開く
save-dialog-title = 図を保存
filter-diagrams = 図
filter-all = すべてのファイル
job-opening = { $name } を開いています
job-saving = { $name } を保存中
open-failed = { $name } を開けません: { $reason }。
save-failed-title = 図は保存されませんでした
save-failed = { $name } を保存できません: { $reason }。ファイルは元のままで、作業内容も開いたままです。
save-failed-document = { $name } を保存できません: { $reason }。作業内容は開いたままです。
save-elsewhere = 名前を付けて保存…
save-target-open = { $name } はタブで開いています。タブを閉じるか、別の名前を選んでください。
replace-file-title = 「{ $name }」を置き換えますか？
backup-kept = 元のファイルは修復が必要だったため、コピーを { $name } として残しました。
unsaved-title = { $name } への変更を保存しますか？
unsaved-text = 保存しないと変更は失われます。
unsaved-save = 保存
unsaved-discard = 保存しない
file-empty = { $name } は空です。
file-repaired = { $name } は修復が必要でした。
file-partly-lost = { $name } は破損しており、一部を読み込めませんでした。
file-repaired-detail = 保存するまでファイルは変更されず、保存時にコピーが残されます。
show-repairs = 詳細を表示

## Recovery

action-recover = 未保存の作業を復元
job-recovering = 未保存の作業を検索中
nothing-to-recover = 復元できる未保存の作業はありません。
recovery-title = 未保存の作業を復元しますか？
recovery-text =
    { $count ->
        [1] Edgewise は正常に終了しませんでしたが、{ $names } への変更は残っています。
       *[other] Edgewise は正常に終了しませんでしたが、{ $count } 個の図への変更は残っています: { $names }。
    }
recovery-accept = 復元
recovery-later = 後で
recovery-discard = 破棄
recovery-incomplete = 復元データが破損しているため、直近の変更が欠けている可能性があります。
journal-failed = 復元データを書き込めません。早めに保存してください（{ $reason }）。
journal-unreadable = { $path } の復元データを読み込めないため、そのままにしました（{ $reason }）。

## Earlier versions

action-version-history = バージョン履歴…
action-revert = 保存時の状態に戻す
versions-title = バージョン履歴
versions-list = このファイルの以前の保存
versions-none = このファイルには以前の保存がまだありません。
versions-restore = 復元
versions-compare = 比較
versions-open-copy = コピーを開く
versions-open-latest = 最後に保存したバージョンを開く
versions-available = 以前に保存したバージョンがあります。
version-restored = 以前のバージョンを復元しました。「元に戻す」で取り消せます。
version-copy-name = { $name }（以前のバージョン）
version-detail = No. { $number }、{ $kilobytes } kB
age-now = たった今
age-seconds = { $count } 秒前
age-minutes = { $count } 分前
age-hours = { $count } 時間前
age-days = { $count } 日前

## Outside changes and comparing

job-reading-changes = { $name } の変更を読み込み中
outside-reloaded = { $name } が Edgewise の外部で変更されたため、再読み込みしました。
outside-merged = { $name } への外部の変更を自分の変更とマージしました。「元に戻す」で取り消せます。
outside-missing = { $name } は移動または削除されました。
outside-unreadable = { $name } は Edgewise の外部で空にされたか、破損しました。
outside-kept = 作業中の内容は開いたままです。保存するとファイルが書き直されます。
conflicts-banner = { $name } への外部の変更 { $count } 件が自分の変更と競合しています。
conflicts-detail = 現在は自分の変更を表示しています。もう一方はバージョン履歴に残っています。
conflicts-choose = 選択…
conflicts-keep-mine = 自分の変更を残す
conflicts-take-theirs = 外部の変更を使う
conflicts-title = 競合ごとに採用する側を選択
conflicts-apply = 適用
conflicts-more = 残り { $count } 件の競合
conflict-of-field = { $subject }: { $field }
conflict-mine = 自分: { $value }
conflict-theirs = 外部: { $value }
conflict-both = 両方残す
conflict-absent = 未設定
conflict-deleted = 削除済み
conflict-kept = 保持
conflict-their-version = ファイルの内容
conflict-my-version = 自分の内容
action-compare-saved = 保存済みの内容と比較
action-compare-file = ファイルと比較…
compare-dialog-title = 比較するファイル
job-comparing = 比較中
compare-added = 追加: { $cell }
compare-removed = 削除: { $cell }
compare-moved = 移動: { $cell }
compare-changed = 変更: { $cell }（{ $fields }）
compare-close = 比較を閉じる
compare-same = 違いはありません。
compare-name = { $name } の変更点
compare-summary = 追加: { $added }（緑）、削除: { $removed }（赤）、移動: { $moved }（青）、変更: { $changed }（オレンジ）。

## Why a file cannot be read or written

reason-not-found = ファイルが存在しません
reason-not-readable = 読み取り権限がありません
reason-all-zero = 中身がすべてゼロです（クラッシュや同期の失敗で起こります）
reason-web-page = 図を含まない Web ページです（誤って保存されたサインインページかもしれません）
reason-plain-picture = この { $format } 画像には図が含まれていません
reason-other-format = 図ではなく { $format } ファイルです
reason-not-a-diagram = 図が含まれていません
reason-damaged = 破損がひどく読み込めません
reason-past-limit = { $limit }の上限（{ $maximum }）を超えています
reason-disk-full = ディスクがいっぱいです
reason-read-only = ファイルまたはフォルダーが読み取り専用です
reason-no-folder = フォルダーが存在しません
reason-is-a-folder = ファイルではなくフォルダーです
reason-bad-name = 名前が長すぎるか、その場所では使用できません
reason-too-large = このデバイスには大きすぎます
reason-in-use = 別のプログラムが使用しています
reason-out-of-reach = 保存先のドライブまたはサービスに接続できません
reason-system = システムから「{ $detail }」と報告されました
reason-fault = Edgewise で内部エラーが発生しました
reason-no-picture = 画像を描画できません
reason-newer = 新しいバージョンの Edgewise で書き込まれています
reason-would-overwrite-picture = 図を含まない画像であり、保存すると失われます
reason-one-page-only = maxGraph ファイルには 1 ページしか保存できません
limit-file-size = ファイルサイズ（バイト）
limit-inflated-size = 展開後のサイズ（バイト）
limit-pages = ページ数
limit-cells = 要素数
limit-markup = 追加マークアップの量
limit-xml-nesting = XML の入れ子の深さ
limit-group-nesting = グループの入れ子の深さ
limit-wrapping = 多重エンコードの回数
limit-coordinate = 座標の大きさ

## Repairs

repair-at = { $place }: { $repair }
place-within = { $outer }、{ $inner }
place-page = ページ { $page }
place-line = { $line } 行目
place-cell = 要素「{ $id }」
repair-empty-file = ファイルが空のため、新しい図として開きます
repair-missing-terminal = 接続先「{ $id }」が存在しないため、その端は未接続です
repair-other-diagrams = Web ページには他にも図があります（{ $count }）。最初の図だけを開きます
repair-guessed-encoding = UTF-8 ではないため Windows-1252 として読み込みました。文字化けがないか確認してください
repair-bad-characters = 無効な文字を置換または削除しました
repair-cut-off = ファイルはここで途切れています。手前の完全な要素は保持されますが、以降は失われています
repair-incomplete-cell = 要素が不完全なため除外しました
repair-damaged-data = 圧縮データが破損しています。読めた部分は保持されますが、残りは失われています
repair-stray-text = 余分なテキスト「{ $text }」を無視しました
repair-stray-tag = 位置が不正な <{ $name }> タグを無視しました
repair-unclosed = <{ $name }> が閉じられていませんでした
repair-bad-attributes = <{ $name }> の属性を修正しました
repair-repeated-attribute = 属性 { $name } が重複しています。最初の値を使います
repair-bare-ampersand = 単独の & をテキストとして読み込みました
repair-html-entity = HTML 実体参照 &{ $name }; を対応する文字として読み込みました
repair-unknown-entity = 実体参照 &{ $name }; はテキストのままにします
repair-raw-markup = 値の中の < をテキストとして読み込みました
repair-missing-element = 不足していた <{ $name }> 要素を補いました
repair-missing-role = 不足していた as="{ $name }" を補いました
repair-loose-waypoint = <Array> の外の点を経由点として読み込みました
repair-nested-cell = 要素が別の要素の中に書かれていたため、外に出しました
repair-bad-number = { $name }="{ $text }" は数値ではないため 0 として読み込みました
repair-mended-number = { $name }="{ $text }" を { $number } として読み込みました
repair-duplicate-id = 前の要素と ID が重複するため「{ $id }」に変更しました
repair-duplicate-page-id = 前のページと ID が重複するため「{ $id }」に変更しました
repair-missing-root = 不足していたルート要素を追加しました
repair-root-with-parent = ルートは親を持てないため、親の指定を削除しました
repair-missing-layer = 不足していたレイヤーを追加しました
repair-no-parent = 親がないため「{ $id }」に入れました
repair-unknown-parent = 親「{ $missing }」が存在しないため「{ $id }」に入れました
repair-parent-cycle = 自分自身の祖先になっていたため「{ $id }」に入れました
repair-more-repairs = 他にも修復があります（{ $count }）

absent-shape = 図形「{ $name }」は見つからないか壊れているため、プレースホルダーで表示します。保存しても変更されません。
absent-picture = 画像「{ $name }」は見つからないか壊れているため、プレースホルダーで表示します。保存しても変更されません。
remote-picture = 画像「{ $name }」はネットワーク上にあります。Edgewise はネットワークを使いません。保存しても変更されません。
