### Simplified Chinese, model-translated from locales/en/editor.ftl.

## Editing

action-undo = 撤销
action-redo = 重做
action-cut = 剪切
action-copy = 复制
action-paste = 粘贴
action-paste-here = 粘贴到此处
action-duplicate = 创建副本
action-delete = 删除
action-delete-with-edges = 连同连线一起删除
action-cancel-job = 取消正在运行的任务

## Selecting

action-select-all = 全选
action-select-none = 取消选择
action-select-vertices = 选择图形
action-select-edges = 选择连线
action-context-menu = 显示快捷菜单
action-select-next = 选择下一个
action-select-previous = 选择上一个
action-select-parent = 选择父级
action-select-child = 选择第一个子级
action-follow-forward = 沿连线向前
action-follow-back = 沿连线向后
action-follow-branch = 选择下一分支
action-walk-left = 转到左侧图形
action-walk-up = 转到上方图形
action-walk-right = 转到右侧图形
action-walk-down = 转到下方图形
action-extend-left = 加选左侧图形
action-extend-up = 加选上方图形
action-extend-right = 加选右侧图形
action-extend-down = 加选下方图形

## Adding and connecting

action-insert-rectangle = 插入矩形
action-insert-ellipse = 插入椭圆
action-insert-rhombus = 插入菱形
action-insert-note = 插入便笺
action-insert-text = 插入文本
action-insert-table = 插入表格
action-change-shape-rectangle = 改为矩形
action-change-shape-ellipse = 改为椭圆
action-change-shape-rhombus = 改为菱形
ui-shape-picker = 选择图形
action-pick-shape-rectangle = 选用矩形
action-pick-shape-rounded = 选用圆角矩形
action-pick-shape-ellipse = 选用椭圆
action-pick-shape-rhombus = 选用菱形
action-pick-shape-parallelogram = 选用平行四边形
action-pick-shape-hexagon = 选用六边形
action-pick-shape-cylinder = 选用圆柱
action-pick-shape-note = 选用便笺
action-add-next-left = 在左侧添加相连图形
action-add-next-up = 在上方添加相连图形
action-add-next-right = 在右侧添加相连图形
action-add-next-down = 在下方添加相连图形
action-add-port = 添加端口
action-connect = 连接
action-reverse = 反转方向
action-split = 拆分连线
action-add-edge-label = 添加标签
action-clear-waypoints = 清除路径点

## Arranging

action-to-front = 置于顶层
action-to-back = 置于底层
action-bring-forward = 上移一层
action-send-backward = 下移一层
action-align-left = 左对齐
action-align-center = 水平居中
action-align-right = 右对齐
action-align-top = 顶端对齐
action-align-middle = 垂直居中
action-align-bottom = 底端对齐
action-distribute-horizontal = 横向分布
action-distribute-vertical = 纵向分布
action-match-size-horizontal = 等宽
action-match-size-vertical = 等高
action-autosize = 适应内容
action-turn = 旋转 90°
action-flip-horizontal = 水平翻转
action-flip-vertical = 垂直翻转
action-lock = 锁定
action-group = 组合
action-ungroup = 取消组合
action-remove-from-group = 移出组合
action-enter-group = 进入组合
action-exit-group = 退出组合
action-collapse = 折叠
action-expand = 展开
action-table-insert-row-above = 在上方插入行
action-table-insert-row-below = 在下方插入行
action-table-insert-column-before = 在前面插入列
action-table-insert-column-after = 在后面插入列
action-table-delete-row = 删除行
action-table-delete-column = 删除列
action-table-merge = 合并或拆分单元格

## Labels and styles

action-edit-label = 编辑标签
action-clear-label = 清除标签
action-open-link = 打开链接
action-bold = 加粗
action-italic = 斜体
action-underline = 下划线
action-strikethrough = 删除线
action-bullet-list = 项目符号列表
action-numbered-list = 编号列表
action-clear-format = 清除格式
action-font-larger = 增大字号
action-font-smaller = 减小字号
action-copy-style = 复制样式
action-paste-style = 粘贴样式
action-set-default-style = 设为默认样式
action-clear-default-style = 清除默认样式

## View

action-zoom-in = 放大
action-zoom-out = 缩小
action-zoom-100 = 实际大小
action-fit-diagram = 适应图表
action-fit-selection = 适应所选内容
action-fit-page = 适应页面
action-grid = 网格
action-guides = 参考线
action-page-view = 页面视图
action-tooltips = 提示
action-connection-arrows = 连接箭头
action-connection-points = 连接点
action-folding-buttons = 折叠按钮

## Pages

action-add-page = 添加页面
action-duplicate-page = 复制页面
action-delete-page = 删除页面
action-move-page-left = 前移页面
action-move-page-right = 后移页面
action-next-page = 下一页
action-previous-page = 上一页

## Tools

tool-select = 选择
tool-pan = 平移
tool-lasso = 套索
tool-connect = 连接线
tool-rectangle = 矩形
tool-ellipse = 椭圆
tool-rhombus = 菱形
tool-note = 便笺
tool-text = 文本
tool-freehand = 自由绘制
tool-sketch = 手绘成形
tool-eraser = 橡皮擦

## Text that goes into documents

new-page-name = 第 { $number } 页
copied-page-name = { $name } 的副本
new-edge-label = 标签

## For screen readers

spoken-selection =
    { $count ->
        [0] 未选择任何内容
       *[other] 已选择 { $count } 项
    }
spoken-vertex = { $name }，图形。连线：{ $incoming } 条传入，{ $outgoing } 条传出。
spoken-group = { $name }，含 { $children } 项的组合。连线：{ $incoming } 条传入，{ $outgoing } 条传出。
spoken-edge = { $name }，从 { $source } 到 { $target } 的连线。
spoken-unnamed = 无标签
spoken-nothing = 无
spoken-connecting = 正在从 { $name } 连接。请选择另一个图形并再次连接，或按 Esc。

## Errors

error-unknown-action = 没有名为“{ $key }”的操作。
error-bad-argument = 该操作无法使用“{ $argument }”。
error-job-failed = 任务意外停止：{ $job }
error-connection-refused = 这些图形不能以此方式连接。
error-children-refused = 无法在此处添加内容。图层或容器可能已锁定或隐藏。
error-edit-refused = 更改被拒绝：{ $reason }
error-link-refused = 只能打开指向网页、邮件地址和本图表页面的链接，不能打开“{ $link }”。
error-not-a-picture = 这不是可显示格式的图片。

## Help

action-gestures = 触控和触控笔手势
gestures-title = 触控和触控笔手势
gestures-basics = 拖动可平移，双指捏合可缩放。轻点可选择，再拖动可移动。轻点两下可编辑标签。
gestures-hold = 长按直到出现圆环。然后松开可打开菜单，或圈住形状以选择它们。
gestures-undo = 双指轻点可撤销，三指轻点可重做。放上第二根手指可取消拖动。
gestures-pen = 手放在屏幕上时也可用笔绘制和编辑。笔的另一端可擦除。使用“手绘成形”时，手绘的矩形、椭圆、菱形或线条会变成真正的形状。
