### Japanese, model-translated from locales/en/layout.ftl.

## Layouts

menu-layout = レイアウト
action-layout-hierarchical = 下向きのフロー
action-layout-hierarchical-right = 右向きのフロー
action-layout-tree = ツリー
action-layout-compact-tree = コンパクトツリー
action-layout-radial-tree = 放射状ツリー
action-layout-organic = オーガニック
action-layout-fast-organic = 高速オーガニック
action-layout-self-organizing = 自己組織化マップ
action-layout-circle = 円
action-layout-grid = 行と列
action-layout-stack = スタック
action-layout-parallel-edges = 平行な接続線を広げる
action-layout-route = 図形を避けて配線
action-live-routing = 編集中に自動配線
action-layout-options = オプションを指定してレイアウト…
action-layout-again = 前回のレイアウトを繰り返す
action-same-rank = 同じ階層に揃える
layout-title = レイアウト
layout-algorithm = 種類
layout-hierarchical = フロー
layout-direction = 方向
layout-direction-down = 下へ
layout-direction-right = 右へ
layout-direction-up = 上へ
layout-direction-left = 左へ
layout-spacing = 図形の間隔
layout-level-spacing = 階層の間隔
layout-edges = 接続線
layout-edges-auto = 自動
layout-edges-straight = 直線
layout-edges-curved = 曲線
layout-edges-orthogonal = 直角（図形を避ける）
layout-columns = 列数（0 で自動）
layout-seed = バリエーション
layout-unconnected = 未接続の図形も移動
layout-snap = グリッドに合わせる
layout-running = レイアウト中
layout-too-large = このグラフはフローレイアウトには大きすぎます。「高速オーガニック」をお試しください。
layout-nothing = レイアウトする図形がありません。

## Analysis

action-select-neighbours = 隣接する図形を選択
action-select-component = つながっているものをすべて選択
action-select-tree = 配下のツリーを選択
action-select-shortest-path = 最短経路を選択
action-select-spanning-tree = 全域木を選択
analysis-no-path = この 2 つの図形を結ぶ経路はありません。

## Files of other graph tools

action-import-graph = グラフをインポート…
action-insert-graph = テキストからグラフを作成…
action-export-graph = グラフをエクスポート…
graph-import-title = グラフのインポート
graph-export-title = グラフのエクスポート
graph-insert-title = テキストからグラフを作成
graph-insert = 挿入
graph-export = エクスポート
graph-format = 書式
graph-text = テキスト
graph-files = DOT、GraphML、GXL、CSV、Mermaid
graph-importing = { $name } をインポート中
graph-exporting = { $name } をエクスポート中
graph-exported = { $name } をエクスポートしました
graph-export-failed = { $name } に書き込めませんでした。{ $reason }
graph-unknown-format = { $name } の拡張子が .dot、.gv、.graphml、.gxl、.csv、.tsv、.mmd、.mermaid のいずれでもありません。
graph-empty = { $name } には図形がありません。
graph-guessed-encoding = { $name } の { $line } 行目: UTF-8 ではないため Windows-1252 として読み込みました。
graph-refused = { $name } の { $line } 行目: { $fault }
graph-unexpected = ここに「{ $text }」は書けません。
graph-unclosed = 「{ $text }」が閉じられていません。
graph-truncated = テキストが途中で終わっています。
graph-not-this-format = これは { $text } ではありません。
graph-missing = 「{ $text }」がありません。
graph-not-a-number = 「{ $text }」は数値ではありません。
graph-duplicate-id = ID「{ $text }」が重複しています。
graph-no-header = 列名の行がありません。「source」と「target」、または「id」を含む行を追加してください。
graph-too-many-values = この行の値が列の数より多くなっています。
graph-too-deep = グループの入れ子が { $count } 階層を超えています。
graph-too-many-edges = 接続線が { $count } 本を超えています。

## Scripts

script-unknown-choice = 「{ $name }」は次のいずれでもありません: { $choices }。
script-not-a-vertex = 表示されている図形が必要です。
