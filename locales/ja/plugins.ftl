### Japanese, model-translated from locales/en/plugins.ftl.

## Plugins

action-plugins = プラグイン…
plugins-title = プラグイン
plugins-entry = { $name }（{ $folder }）
plugins-none = プラグインはインストールされていません。
plugins-hint = インストールするには、フォルダーを { $folder } に置いて Edgewise を再起動します。
plugin-skipped = プラグイン { $name } をスキップしました。{ $cause }
plugin-fault = { $file }: { $cause }
plugin-too-new = 新しいバージョンの Edgewise が必要です。
plugin-key-taken = キー「{ $key }」は既に使われています。
plugin-script-outside = スクリプトはプラグインのフォルダー内に置く必要があります。

## Scripts

component-shell = シェル
action-panel-shell = スクリプトシェル
action-run-script = スクリプトを実行…
ui-shell-input = スクリプト
ui-shell-run = 実行
ui-shell-hint = Rhai スクリプトを入力して Enter を押します。Shift+Enter で改行、「元に戻す」で取り消せます。
script-dialog-title = スクリプトの実行
filter-scripts = Rhai スクリプト
job-script = スクリプトを実行中
script-failed = 「{ $key }」のスクリプトは何も変更せずに停止しました。{ $cause }
script-at-line = { $line } 行目: { $cause }
script-too-slow = スクリプトの実行が { $seconds } 秒を超えました。
script-too-much-memory = スクリプトがメモリの上限（合計 { $megabytes } MB）を超えました。
script-too-many-cells = スクリプトで追加できる要素は { $count } 個までです。
script-no-sleep = スクリプトはスリープできません。
script-not-a-cell = ここには要素または要素の配列が必要です。
script-not-a-coordinate = 「{ $value }」は座標に使えません。
script-page-changed = 実行中にページが変更されたため、スクリプトの変更を破棄しました。
script-crashed = スクリプトが予期せず停止しました。
