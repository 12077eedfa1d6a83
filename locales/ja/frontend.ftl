### Japanese, model-translated from locales/en/frontend.ftl.

## Words that many parts use

ui-add = 追加
ui-apply = 適用
ui-cancel = キャンセル
ui-clear = クリア
ui-close = 閉じる
ui-done = 完了
ui-hide = 非表示
ui-lock = ロック
ui-mixed = 混在
ui-more = その他
ui-name = 名前
ui-no-results = 見つかりません
ui-none = なし
ui-other = その他
ui-remove = 削除
ui-replace = 置換
ui-show = 表示
ui-unlock = ロック解除

## Parts of the window

ui-canvas = 図
ui-documents = ドキュメント
ui-label = ラベル
ui-menu = メニュー
ui-search-commands = コマンドを検索
ui-selection = 選択範囲
ui-shortcuts = キーボードショートカット
ui-toolbar = ツールバー
ui-tools = ツール
ui-unsaved = 未保存
ui-new-property = 新しいプロパティの名前

## Legends of keys

ui-key-ctrl = Ctrl
ui-key-alt = Alt
ui-key-shift = Shift
ui-key-delete = Del
ui-key-escape = Esc
ui-key-enter = Enter
ui-key-space = Space
ui-key-pageup = PgUp
ui-key-pagedown = PgDn

## Shape palette

ui-libraries = 図形ライブラリ
ui-library-empty = 図形を選択して「ライブラリに追加」を選びます。
ui-search-shapes = 図形を検索
ui-loading = 読み込み中…

## Console

ui-console-empty = エラーや警告はありません。
ui-error = エラー
ui-warning = 警告
ui-info = 情報
ui-show-cell = 図の中で表示

## Find and replace

ui-find = 検索
ui-replace-with = 置換後の文字列
ui-replace-all = すべて置換
ui-match-case = 大文字と小文字を区別
ui-whole-words = 単語単位
ui-all-pages = すべてのページ

## Format panel

ui-view = 表示
ui-page = ページ
ui-grid-size = グリッド間隔
ui-background = 背景
ui-format-hint = 図形や線を選択すると見た目を変更できます。
ui-style = スタイル
ui-fill = 塗り
ui-gradient = グラデーション
ui-lane-fill = レーン
ui-direction = 方向
ui-toward-south = 下へ
ui-toward-north = 上へ
ui-toward-east = 右へ
ui-toward-west = 左へ
ui-line = 線
ui-line-pattern = 線種
ui-line-solid = 実線
ui-line-dashed = 破線
ui-line-dotted = 点線
ui-line-width = 線の太さ
ui-opacity = 不透明度
ui-rounded = 角丸
ui-shadow = 影
ui-sketch = スケッチ
ui-glass = ガラス
ui-color-code = カラーコード
ui-color-custom = その他の色
ui-scheme-white = 白
ui-scheme-grey = グレー
ui-scheme-blue = 青
ui-scheme-green = 緑
ui-scheme-yellow = 黄
ui-scheme-orange = オレンジ
ui-scheme-red = 赤
ui-scheme-purple = 紫
ui-connector = コネクタ
ui-route = 経路
ui-route-straight = 直線
ui-route-orthogonal = 直角
ui-route-elbow = カギ線
ui-route-entity = ER 図
ui-route-isometric = 等角
ui-bends = 角
ui-bend-sharp = シャープ
ui-bend-rounded = 角丸
ui-bend-curved = 曲線
ui-jumps = 交差
ui-jump-none = そのまま
ui-jump-arc = 円弧
ui-jump-gap = 切れ目
ui-line-kind = 線の形
ui-kind-line = 線
ui-kind-link = 二重線
ui-kind-arrow = ブロック矢印
ui-start-size = 始点のサイズ
ui-end-size = 終点のサイズ
ui-line-start = 線の始点
ui-line-end = 線の終点
ui-marker-none = なし
ui-marker-classic = 矢印
ui-marker-open = 開いた矢印
ui-marker-block = 三角形
ui-marker-hollow = 白抜き三角形
ui-marker-dot = 黒丸
ui-marker-circle = 円
ui-marker-diamond = ひし形
ui-marker-hollow-diamond = 白抜きひし形
ui-marker-cross = バツ印
ui-marker-one = 1
ui-marker-exactly-one = 1 のみ
ui-marker-many = 多
ui-marker-one-or-many = 1 以上
ui-marker-zero-or-one = 0 または 1
ui-marker-zero-or-many = 0 以上
ui-arrange = 配置
ui-x = 左
ui-y = 上
ui-width = 幅
ui-height = 高さ
ui-x-short = X
ui-y-short = Y
ui-width-short = 幅
ui-height-short = 高
ui-angle = 角度
ui-keep-ratio = 縦横比を固定

## Text, in the format panel and over a label

ui-text = テキスト
ui-font = フォント
ui-font-size = フォントサイズ
ui-bold = 太字
ui-italic = 斜体
ui-underline = 下線
ui-strikethrough = 取り消し線
ui-text-color = 文字の色
ui-text-background = 文字の背景
ui-align-left = 文字を左揃え
ui-align-center = 文字を中央揃え
ui-align-right = 文字を右揃え
ui-align-top = 文字を上揃え
ui-align-middle = 文字を上下中央揃え
ui-align-bottom = 文字を下揃え
ui-wrap = 折り返し
ui-vertical = 縦向き
ui-padding = 余白
ui-label-position = ラベルの位置
ui-position-inside = 内側
ui-position-above = 上
ui-position-below = 下
ui-position-left = 左
ui-position-right = 右
ui-bulleted-list = 箇条書き
ui-numbered-list = 番号付きリスト
ui-link = リンク
ui-clear-formatting = 書式をクリア
