### Simplified Chinese, model-translated from locales/en/layout.ftl.

## Layouts

menu-layout = 布局
action-layout-hierarchical = 向下流动
action-layout-hierarchical-right = 向右流动
action-layout-tree = 树形
action-layout-compact-tree = 紧凑树形
action-layout-radial-tree = 径向树形
action-layout-organic = 有机
action-layout-fast-organic = 快速有机
action-layout-self-organizing = 自组织映射
action-layout-circle = 圆形
action-layout-grid = 行和列
action-layout-stack = 堆叠
action-layout-parallel-edges = 分开平行连线
action-layout-route = 绕开图形走线
action-live-routing = 编辑时自动走线
action-layout-options = 布局选项…
action-layout-again = 重复上次布局
action-same-rank = 保持在同一层级
layout-title = 布局
layout-algorithm = 类型
layout-hierarchical = 流程
layout-direction = 方向
layout-direction-down = 向下
layout-direction-right = 向右
layout-direction-up = 向上
layout-direction-left = 向左
layout-spacing = 图形间距
layout-level-spacing = 层级间距
layout-edges = 连线
layout-edges-auto = 自动
layout-edges-straight = 直线
layout-edges-curved = 曲线
layout-edges-orthogonal = 直角，绕开图形
layout-columns = 列数（0 为自动）
layout-seed = 变体
layout-unconnected = 移动未连接的图形
layout-snap = 对齐到网格
layout-running = 正在布局
layout-too-large = 此图过大，无法使用流程布局。请尝试“快速有机”。
layout-nothing = 没有可布局的图形。

## Analysis

action-select-neighbours = 选择相邻图形
action-select-component = 选择所有相连项
action-select-tree = 选择下级树
action-select-shortest-path = 选择最短路径
action-select-spanning-tree = 选择生成树
analysis-no-path = 这两个图形之间没有路径。

## Files of other graph tools

action-import-graph = 导入图数据…
action-insert-graph = 从文本生成图…
action-export-graph = 导出图数据…
graph-import-title = 导入图数据
graph-export-title = 导出图数据
graph-insert-title = 从文本生成图
graph-insert = 插入
graph-export = 导出
graph-format = 格式
graph-text = 文本
graph-files = DOT、GraphML、GXL、CSV 和 Mermaid
graph-importing = 正在导入 { $name }
graph-exporting = 正在导出 { $name }
graph-exported = 已导出 { $name }
graph-export-failed = 无法写入 { $name }。{ $reason }
graph-unknown-format = 名称 { $name } 不以 .dot、.gv、.graphml、.gxl、.csv、.tsv、.mmd 或 .mermaid 结尾。
graph-empty = { $name } 中没有图形。
graph-guessed-encoding = { $name } 第 { $line } 行：文本不是 UTF-8，已按 Windows-1252 读取。
graph-refused = { $name } 第 { $line } 行：{ $fault }
graph-unexpected = 此处不应出现“{ $text }”。
graph-unclosed = “{ $text }”未闭合。
graph-truncated = 文本过早结束。
graph-not-this-format = 这不是 { $text }。
graph-missing = 缺少“{ $text }”。
graph-not-a-number = “{ $text }”不是数字。
graph-duplicate-id = ID“{ $text }”被重复使用。
graph-no-header = 没有列名行。请添加包含“source”和“target”或包含“id”的一行。
graph-too-many-values = 该行的值多于列数。
graph-too-deep = 组合嵌套超过 { $count } 层。
graph-too-many-edges = 连线超过 { $count } 条。

## Scripts

script-unknown-choice = “{ $name }”不是以下之一：{ $choices }。
script-not-a-vertex = 此处需要一个可见的图形。
