### Simplified Chinese, model-translated from locales/en/presenting.ftl.

## Steps

component-steps = 步骤
action-panel-steps = 演示步骤
action-add-step = 将当前视图添加为步骤
action-update-step = 用当前视图更新步骤
action-rename-step = 重命名步骤…
action-raise-step = 前移步骤
action-lower-step = 后移步骤
action-delete-step = 删除步骤
action-export-steps = 将演示导出为 PDF…
step-numbered = 步骤 { $number }
step-rename-title = 重命名步骤
steps-unreadable = 某个页面的步骤已损坏或来自更新版本的 Edgewise。这些步骤会保留，但无法显示或更改。
ui-steps-empty = 缩放到要展示的内容，选好图层，然后添加步骤。没有步骤时，每个页面就是一步。

## Presenting

menu-present = 演示
action-present = 开始演示
action-present-here = 从此处开始演示
action-stop-presenting = 结束演示
action-go-to-step-next = 下一步
action-go-to-step-previous = 上一步
action-go-to-step-current = 返回当前步骤
action-presenter-laser = 激光笔
action-presenter-ink = 演示画笔
action-presenter-spotlight = 聚光灯
action-clear-ink = 擦除所有墨迹
action-blank-screen = 黑屏
ui-presenter = 演示控件
ui-go-to-step = 转到步骤
