### Japanese, model-translated from locales/en/editor.ftl.

## Editing

action-undo = 元に戻す
action-redo = やり直し
action-cut = 切り取り
action-copy = コピー
action-paste = 貼り付け
action-paste-here = ここに貼り付け
action-duplicate = 複製
action-delete = 削除
action-delete-with-edges = 接続線ごと削除
action-cancel-job = 実行中の処理をキャンセル

## Selecting

action-select-all = すべて選択
action-select-none = 選択を解除
action-select-vertices = 図形を選択
action-select-edges = 接続線を選択
action-context-menu = コンテキストメニューを表示
action-select-next = 次を選択
action-select-previous = 前を選択
action-select-parent = 親を選択
action-select-child = 最初の子を選択
action-follow-forward = 接続先へたどる
action-follow-back = 接続元へたどる
action-follow-branch = 次の分岐を選択
action-walk-left = 左の図形へ移動
action-walk-up = 上の図形へ移動
action-walk-right = 右の図形へ移動
action-walk-down = 下の図形へ移動
action-extend-left = 左の図形も選択
action-extend-up = 上の図形も選択
action-extend-right = 右の図形も選択
action-extend-down = 下の図形も選択

## Adding and connecting

action-insert-rectangle = 四角形を挿入
action-insert-ellipse = 楕円を挿入
action-insert-rhombus = ひし形を挿入
action-insert-note = メモを挿入
action-insert-text = テキストを挿入
action-insert-table = 表を挿入
action-change-shape-rectangle = 四角形に変更
action-change-shape-ellipse = 楕円に変更
action-change-shape-rhombus = ひし形に変更
ui-shape-picker = 図形を選ぶ
action-pick-shape-rectangle = 四角形を選ぶ
action-pick-shape-rounded = 角丸四角形を選ぶ
action-pick-shape-ellipse = 楕円を選ぶ
action-pick-shape-rhombus = ひし形を選ぶ
action-pick-shape-parallelogram = 平行四辺形を選ぶ
action-pick-shape-hexagon = 六角形を選ぶ
action-pick-shape-cylinder = 円柱を選ぶ
action-pick-shape-note = メモを選ぶ
action-add-next-left = 左に図形を追加して接続
action-add-next-up = 上に図形を追加して接続
action-add-next-right = 右に図形を追加して接続
action-add-next-down = 下に図形を追加して接続
action-add-port = ポートを追加
action-connect = 接続
action-reverse = 向きを反転
action-split = 接続線を分割
action-add-edge-label = ラベルを追加
action-clear-waypoints = 経由点を消去

## Arranging

action-to-front = 最前面へ移動
action-to-back = 最背面へ移動
action-bring-forward = 前面へ移動
action-send-backward = 背面へ移動
action-align-left = 左揃え
action-align-center = 左右中央揃え
action-align-right = 右揃え
action-align-top = 上揃え
action-align-middle = 上下中央揃え
action-align-bottom = 下揃え
action-distribute-horizontal = 左右に整列
action-distribute-vertical = 上下に整列
action-match-size-horizontal = 幅を揃える
action-match-size-vertical = 高さを揃える
action-autosize = 内容に合わせる
action-turn = 90° 回転
action-flip-horizontal = 左右反転
action-flip-vertical = 上下反転
action-lock = ロック
action-group = グループ化
action-ungroup = グループ解除
action-remove-from-group = グループから外す
action-enter-group = グループに入る
action-exit-group = グループから出る
action-collapse = 折りたたむ
action-expand = 展開
action-table-insert-row-above = 上に行を挿入
action-table-insert-row-below = 下に行を挿入
action-table-insert-column-before = 前に列を挿入
action-table-insert-column-after = 後ろに列を挿入
action-table-delete-row = 行を削除
action-table-delete-column = 列を削除
action-table-merge = セルの結合/分割

## Labels and styles

action-edit-label = ラベルを編集
action-clear-label = ラベルを消去
action-open-link = リンクを開く
action-bold = 太字
action-italic = 斜体
action-underline = 下線
action-strikethrough = 取り消し線
action-bullet-list = 箇条書き
action-numbered-list = 番号付きリスト
action-clear-format = 書式をクリア
action-font-larger = 文字を大きく
action-font-smaller = 文字を小さく
action-copy-style = スタイルをコピー
action-paste-style = スタイルを貼り付け
action-set-default-style = 既定のスタイルに設定
action-clear-default-style = 既定のスタイルをクリア

## View

action-zoom-in = 拡大
action-zoom-out = 縮小
action-zoom-100 = 実際のサイズ
action-fit-diagram = 図全体を表示
action-fit-selection = 選択範囲に合わせる
action-fit-page = ページに合わせる
action-grid = グリッド
action-guides = ガイド
action-page-view = ページビュー
action-tooltips = ツールチップ
action-connection-arrows = 接続矢印
action-connection-points = 接続ポイント
action-folding-buttons = 折りたたみボタン

## Pages

action-add-page = ページを追加
action-duplicate-page = ページを複製
action-delete-page = ページを削除
action-move-page-left = ページを前へ移動
action-move-page-right = ページを後ろへ移動
action-next-page = 次のページ
action-previous-page = 前のページ

## Tools

tool-select = 選択
tool-pan = 手のひら
tool-lasso = なげなわ
tool-connect = コネクタ
tool-rectangle = 四角形
tool-ellipse = 楕円
tool-rhombus = ひし形
tool-note = メモ
tool-text = テキスト
tool-freehand = フリーハンド
tool-sketch = 手描きを図形に変換
tool-eraser = 消しゴム

## Text that goes into documents

new-page-name = ページ{ $number }
copied-page-name = { $name } のコピー
new-edge-label = ラベル

## For screen readers

spoken-selection =
    { $count ->
        [0] 何も選択されていません
       *[other] { $count } 個の項目を選択中
    }
spoken-vertex = { $name }、図形。接続: 入力 { $incoming }、出力 { $outgoing }。
spoken-group = { $name }、{ $children } 個のグループ。接続: 入力 { $incoming }、出力 { $outgoing }。
spoken-edge = { $name }、{ $source } から { $target } への接続。
spoken-unnamed = ラベルなし
spoken-nothing = なし
spoken-connecting = { $name } から接続中。別の図形を選択してもう一度接続するか、Esc を押してください。

## Errors

error-unknown-action = アクション「{ $key }」はありません。
error-bad-argument = このアクションでは「{ $argument }」を使えません。
error-job-failed = 予期せず停止しました: { $job }
error-connection-refused = これらの図形はこの方法では接続できません。
error-children-refused = そこには追加できません。レイヤーまたはコンテナがロックされているか、非表示の可能性があります。
error-edit-refused = 変更は拒否されました: { $reason }
error-link-refused = 開けるのは Web ページ、メールアドレス、この図のページへのリンクだけです。「{ $link }」は開けません。
error-not-a-picture = 表示できる形式の画像ではありません。

## Help

action-gestures = タッチとペンのジェスチャ
gestures-title = タッチとペンのジェスチャ
gestures-basics = ドラッグでスクロール、ピンチでズームします。タップで選択し、続けてドラッグで移動します。ダブルタップでラベルを編集します。
gestures-hold = リングが表示されるまで長押しします。指を離すとメニューが開き、図形を囲むと選択できます。
gestures-undo = 2本指のタップで元に戻し、3本指でやり直します。2本目の指を置くとドラッグを取り消します。
gestures-pen = 画面に手を置いたままペンで描画や編集ができます。ペンの反対側は消しゴムです。「手描きを図形に変換」では、手描きの四角形、楕円、ひし形、線が図形に変わります。
