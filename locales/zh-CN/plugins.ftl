### Simplified Chinese, model-translated from locales/en/plugins.ftl.

## Plugins

action-plugins = 插件…
plugins-title = 插件
plugins-entry = { $name }，来自 { $folder }
plugins-none = 未安装插件。
plugins-hint = 要安装插件，请将其文件夹放入 { $folder }，然后重新启动 Edgewise。
plugin-skipped = 已跳过插件 { $name }。{ $cause }
plugin-fault = { $file }：{ $cause }
plugin-too-new = 它需要更新版本的 Edgewise。
plugin-key-taken = 键“{ $key }”已被使用。
plugin-script-outside = 脚本必须位于插件的文件夹内。

## Scripts

component-shell = 命令行
action-panel-shell = 脚本命令行
action-run-script = 运行脚本…
ui-shell-input = 脚本
ui-shell-run = 运行
ui-shell-hint = 输入 Rhai 脚本并按 Enter。Shift+Enter 换行，撤销可取消脚本的更改。
script-dialog-title = 运行脚本
filter-scripts = Rhai 脚本
job-script = 正在运行脚本
script-failed = “{ $key }”的脚本已停止，未做任何更改。{ $cause }
script-at-line = 第 { $line } 行：{ $cause }
script-too-slow = 脚本运行超过了 { $seconds } 秒。
script-too-much-memory = 脚本所需内存超出限额（共 { $megabytes } MB）。
script-too-many-cells = 脚本最多可添加 { $count } 个元素。
script-no-sleep = 脚本不能休眠。
script-not-a-cell = 此处需要一个元素或元素数组。
script-not-a-coordinate = “{ $value }”不能用作坐标。
script-page-changed = 脚本运行期间页面发生了变化，因此脚本的更改已丢弃。
script-crashed = 脚本意外停止。
