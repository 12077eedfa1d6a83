### Japanese, model-translated from locales/en/chrome.ftl.

language-name = 日本語
app-name = Edgewise

## Menus

menu-file = ファイル
menu-edit = 編集
menu-view = 表示
menu-insert = 挿入
menu-arrange = 配置
menu-settings = 設定
menu-help = ヘルプ
menu-recent = 最近使ったファイル
menu-libraries = 図形ライブラリ
menu-history = バージョン
menu-select = 選択
menu-style = スタイル
menu-aids = 描画補助
menu-next = 接続された図形
menu-change = 図形の変更
menu-groups = グループ
menu-connection = 接続
menu-theme = テーマ
menu-language = 言語
menu-order = 順序
menu-align = 整列
menu-direction = 回転と反転
menu-table = 表
menu-more = その他
recent-file = { $name } – { $folder }

## Components

component-shapes = 図形
component-format = 書式
component-layers = レイヤー
component-outline = 構造
component-navigator = ナビゲーター
component-console = コンソール
component-toolbox = ツール
component-spacer = スペース
component-pages = ページ
component-selection = 選択範囲
component-jobs = 進行状況
component-problems = 問題
component-zoom-level = ズーム
component-fill-color = 塗りつぶしの色
component-line-color = 線の色

## Actions

action-new-from-template = テンプレートから新規作成…
action-template-welcome = ようこそ画面の図
action-clear-recent = 一覧を消去
action-export = エクスポート…
action-copy-image = 画像としてコピー
action-print = 印刷…
action-page-setup = ページ設定…
action-open-library = ライブラリを開く…
action-new-library = 新規ライブラリ…
action-add-to-library = ライブラリに追加…
action-more-shapes = その他の図形…
action-search-shapes = 図形を検索
action-next-document = 次のドキュメント
action-previous-document = 前のドキュメント
action-find = 検索と置換…
action-find-next = 次を検索
action-find-previous = 前を検索
action-edit-data = データを編集…
action-command-palette = コマンドを検索…
action-shortcuts = キーボードショートカット
action-about = Edgewise について
action-menu-bar = メニューバーへ移動
action-next-region = 次の領域へ移動
action-previous-region = 前の領域へ移動
action-panel-shapes = 図形
action-panel-format = 書式
action-panel-layers = レイヤー
action-panel-outline = 構造
action-panel-navigator = ナビゲーター
action-panel-console = コンソール
action-reset-panels = パネルをリセット
action-clear-console = コンソールを消去
action-rulers = ルーラー
action-theme-system = システムに合わせる
action-theme-light = ライトテーマ
action-theme-dark = ダークテーマ
action-light-paper = ダークテーマでも元の色で表示
action-language-system = システムの言語
action-touch-mode = タッチ操作モード
action-single-document = ドキュメントを 1 つずつ開く
action-add-layer = レイヤーを追加
action-duplicate-layer = レイヤーを複製
action-rename-layer = レイヤー名を変更…
action-delete-layer = レイヤーを削除
action-raise-layer = レイヤーを上へ
action-lower-layer = レイヤーを下へ
action-show-layer = レイヤーの表示/非表示
action-lock-layer = レイヤーのロック/ロック解除
action-move-to-layer = 選択範囲をこのレイヤーへ移動
action-import = このページにインポート…
action-insert-image = 画像を挿入…
action-replace-image = 画像を置き換え…
action-edit-diagram = ページを XML で編集…
action-name-page = ページ名を変更…
action-edit-style = スタイルを編集…
action-edit-link = リンクを編集…
action-link-to-page = ページへリンク…
action-edit-tooltip = ツールチップを編集…
action-other-font = その他のフォント…
action-zoom-50 = 半分のサイズ
action-zoom-200 = 2 倍のサイズ
action-back-to-content = 図に戻る

## Status bar and panels

status-shape = { $width } × { $height }（位置 { $x }, { $y }）
status-selected = { $count } 個を選択中
console-cell-gone = その要素はこのドキュメントにありません。
layer-background = 背景
layer-numbered = レイヤー { $number }
layer-copy = { $name } のコピー
layer-rename-title = レイヤー名の変更
outline-shape = 図形
outline-image = 画像
outline-group = グループ
outline-edge = 線
outline-connection = { $source } → { $target }
find-place = { $place } / { $count }
find-count =
    { $count ->
        [0] 一致なし
       *[other] { $count } 件
    }
find-replaced = { $count } 個のラベルを変更しました
palette-results = 検索結果
palette-choose-title = パレットに表示する図形
library-field = ライブラリ
library-add-title = ライブラリに追加
library-open-title = 図形ライブラリを開く
library-new-title = 新しい図形ライブラリ
library-none = 先に図形ライブラリを開くか作成してください。
library-remove-title = 「{ $name }」をライブラリから削除しますか？
library-remove-text = ライブラリのファイルが変更され、元に戻せません。
library-is-diagram = 「{ $name }」は図形ライブラリではなく図のため、変更しませんでした。
library-unreadable = { $file } は図形ライブラリではありません: { $cause }

## Dialogs

about-version = バージョン { $version }
about-text = ノート PC とタブレット向けのオフライン作図エディターです。Apache License 2.0 で提供されます。
about-credits = ステンシルとクリップアート: JGraph (CC BY 4.0)。アイコン: Lucide (ISC)。Inter、Arimo、Tinos、Cousine はオープンフォントです。
edit-style-title = スタイルの編集
edit-link-title = リンクの編集
edit-tooltip-title = ツールチップの編集
edit-diagram-title = ページを XML で編集
edit-diagram-refused = すべてを読み込むことができません: { $cause }
edit-diagram-too-large = 要素が { $limit } 個を超えるページは大きすぎて XML で編集できません。
import-title = 図のインポート
import-files = 図
import-first-page = { $count } ページのうち最初のページだけを読み込みました。ほかのページはファイルを開いてください。
insert-image-title = 画像の挿入
insert-image-files = 画像
replace-image-title = 画像を置き換える
name-page-title = ページ名の変更
other-font-text = このデバイスにインストールされているフォントを指定できます。
templates-title = テンプレート
templates-create = 作成
properties-title = データ
properties-label = ラベル
properties-bad-name = 「{ $name }」はプロパティ名に使えません。文字で始め、スペースを含めないでください。
properties-bad-value = 「{ $name }」の値が未入力か、無効です。
page-setup-title = ページ設定
page-paper = 用紙
page-orientation = 向き
page-portrait = 縦
page-landscape = 横
paper-a5 = A5 (148 × 210 mm)
paper-a4 = A4 (210 × 297 mm)
paper-a3 = A3 (297 × 420 mm)
paper-a2 = A2 (420 × 594 mm)
paper-letter = レター (8.5 × 11 インチ)
paper-legal = リーガル (8.5 × 14 インチ)
paper-tabloid = タブロイド (11 × 17 インチ)
paper-slide = スライド (16:9)
paper-custom = カスタム
export-title = エクスポート
export-accept = エクスポート…
export-format = 形式
export-format-png = PNG 画像
export-format-svg = SVG 画像
export-format-pdf = PDF ドキュメント
export-format-jpg = JPEG 画像
export-format-html = リンク付き Web ページ
export-scope = 対象
export-scope-page = このページ
export-scope-selection = 選択範囲
export-scope-all = すべてのページ
export-zoom = ズーム (%)
export-border = 余白
export-transparent = 背景を透明にする
export-editable = 編集用に図を埋め込む
export-running = { $name } をエクスポート中
export-done =
    { $count ->
        [1] { $name } をエクスポートしました
       *[other] { $count } 個のファイルをエクスポートしました
    }
export-replace-title = ページの画像と同じ名前のファイル { $count } 個を置き換えますか？
export-placeholders = 利用できない図形や画像 { $count } 個をプレースホルダーとして出力しました。
export-too-large = 画像が { $width } × { $height } ピクセルになり、大きすぎます。ズームを下げるか、SVG または PDF を使ってください。
export-empty = 描画するものがありません。
copy-image-done = 画像をクリップボードにコピーしました。
export-failed = エクスポートに失敗しました: { $cause }
print-title = 印刷
print-accept = 印刷…
print-scaling = サイズ
print-fit = 各ページを 1 枚に収める
print-actual = 実際のサイズで複数枚に分割
print-running = 印刷を準備中
print-too-many = { $limit } 枚を超えます。各ページを 1 枚に収めるか、PDF にエクスポートしてください。

## Faults in configuration files

config-unreadable = { $file } を読み込めません: { $cause }
config-unwritable = { $file } に書き込めません: { $cause }
config-too-large = { $file } は { $limit } MB を超えるため、スキップしました。
config-bad-setting = 設定「{ $name }」の値が無効なため、スキップしました。
config-bad-language = { $file } は言語名のフォルダーにないため、スキップしました。
config-bad-bundle = { $file } の { $line } 行目: 有効な Fluent ではないため、このメッセージをスキップしました。
config-bad-xml = { $file } の { $line } 行目: XML の形式が正しくありません。ファイルをスキップしました。
config-too-deep = { $file } の { $line } 行目: 要素の入れ子が { $limit } 階層を超えています。ファイルをスキップしました。
config-not-a-description = { $file } はこのバージョンで読める UI 記述ではないため、スキップしました。
