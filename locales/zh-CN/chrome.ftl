### Simplified Chinese, model-translated from locales/en/chrome.ftl.

language-name = 简体中文
app-name = Edgewise

## Menus

menu-file = 文件
menu-edit = 编辑
menu-view = 查看
menu-insert = 插入
menu-arrange = 排列
menu-settings = 设置
menu-help = 帮助
menu-recent = 打开最近的文件
menu-libraries = 图形库
menu-history = 版本
menu-select = 选择
menu-style = 样式
menu-aids = 绘图辅助
menu-next = 相连图形
menu-change = 更改图形
menu-groups = 组合
menu-connection = 连接
menu-theme = 主题
menu-language = 语言
menu-order = 层次
menu-align = 对齐
menu-direction = 旋转和翻转
menu-table = 表格
menu-more = 更多
recent-file = { $name } – { $folder }

## Components

component-shapes = 图形
component-format = 格式
component-layers = 图层
component-outline = 大纲
component-navigator = 导航器
component-console = 控制台
component-toolbox = 工具
component-spacer = 间隔
component-pages = 页面
component-selection = 所选内容
component-jobs = 进度
component-problems = 问题
component-zoom-level = 缩放
component-fill-color = 填充颜色
component-line-color = 线条颜色

## Actions

action-new-from-template = 从模板新建…
action-template-welcome = 欢迎图表
action-clear-recent = 清空列表
action-export = 导出…
action-copy-image = 复制为图片
action-print = 打印…
action-page-setup = 页面设置…
action-open-library = 打开图形库…
action-new-library = 新建图形库…
action-add-to-library = 添加到图形库…
action-more-shapes = 更多图形…
action-search-shapes = 搜索图形
action-next-document = 下一个文档
action-previous-document = 上一个文档
action-find = 查找和替换…
action-find-next = 查找下一个
action-find-previous = 查找上一个
action-edit-data = 编辑数据…
action-command-palette = 搜索命令…
action-shortcuts = 键盘快捷键
action-about = 关于 Edgewise
action-menu-bar = 转到菜单栏
action-next-region = 转到窗口的下一区域
action-previous-region = 转到窗口的上一区域
action-panel-shapes = 图形
action-panel-format = 格式
action-panel-layers = 图层
action-panel-outline = 大纲
action-panel-navigator = 导航器
action-panel-console = 控制台
action-reset-panels = 重置面板
action-clear-console = 清空控制台
action-rulers = 标尺
action-theme-system = 跟随系统
action-theme-light = 浅色主题
action-theme-dark = 深色主题
action-light-paper = 深色主题下保留原色
action-language-system = 系统语言
action-touch-mode = 触控模式
action-single-document = 单文档模式
action-add-layer = 添加图层
action-duplicate-layer = 复制图层
action-rename-layer = 重命名图层…
action-delete-layer = 删除图层
action-raise-layer = 上移图层
action-lower-layer = 下移图层
action-show-layer = 显示或隐藏图层
action-lock-layer = 锁定或解锁图层
action-move-to-layer = 将所选内容移到此图层
action-import = 导入到此页面…
action-insert-image = 插入图片…
action-replace-image = 替换图片…
action-edit-diagram = 以 XML 编辑页面…
action-name-page = 重命名页面…
action-edit-style = 编辑样式…
action-edit-link = 编辑链接…
action-link-to-page = 链接到页面…
action-edit-tooltip = 编辑提示…
action-other-font = 其他字体…
action-zoom-50 = 一半大小
action-zoom-200 = 两倍大小
action-back-to-content = 回到内容

## Status bar and panels

status-shape = { $width } × { $height }，位于 { $x }, { $y }
status-selected = 已选择 { $count } 项
console-cell-gone = 此文档中没有该元素。
layer-background = 背景
layer-numbered = 图层 { $number }
layer-copy = { $name } 的副本
layer-rename-title = 重命名图层
outline-shape = 图形
outline-image = 图片
outline-group = 组合
outline-edge = 线条
outline-connection = { $source } → { $target }
find-place = 第 { $place } 个，共 { $count } 个
find-count =
    { $count ->
        [0] 无匹配项
       *[other] { $count } 个匹配项
    }
find-replaced = 已更改 { $count } 个标签
palette-results = 结果
palette-choose-title = 图形面板中的图形
library-field = 图形库
library-add-title = 添加到图形库
library-open-title = 打开图形库
library-new-title = 新建图形库
library-none = 请先打开或新建图形库。
library-remove-title = 从图形库中移除“{ $name }”？
library-remove-text = 这会更改图形库文件，且无法撤销。
library-is-diagram = “{ $name }”是图表而不是图形库，因此未作更改。
library-unreadable = { $file } 不是图形库：{ $cause }

## Dialogs

about-version = 版本 { $version }
about-text = 适用于笔记本电脑和平板电脑的离线图表编辑器，采用 Apache License 2.0 许可。
about-credits = 模具和剪贴画来自 JGraph (CC BY 4.0)。图标来自 Lucide (ISC)。Inter、Arimo、Tinos 和 Cousine 为开源字体。
edit-style-title = 编辑样式
edit-link-title = 编辑链接
edit-tooltip-title = 编辑提示
edit-diagram-title = 以 XML 编辑页面
edit-diagram-refused = 无法完整读取：{ $cause }
edit-diagram-too-large = 元素超过 { $limit } 个的页面过大，无法以 XML 编辑。
import-title = 导入图表
import-files = 图表
import-first-page = 仅导入了 { $count } 页中的第一页。其余页面请打开该文件查看。
insert-image-title = 插入图片
insert-image-files = 图片
replace-image-title = 替换图片
name-page-title = 重命名页面
other-font-text = 可以使用此设备上已安装的任何字体。
templates-title = 模板
templates-create = 创建
properties-title = 数据
properties-label = 标签
properties-bad-name = “{ $name }”不能用作属性名。请以字母开头，且不要包含空格。
properties-bad-value = “{ $name }”的值缺失或无效。
page-setup-title = 页面设置
page-paper = 纸张
page-orientation = 方向
page-portrait = 纵向
page-landscape = 横向
paper-a5 = A5 (148 × 210 mm)
paper-a4 = A4 (210 × 297 mm)
paper-a3 = A3 (297 × 420 mm)
paper-a2 = A2 (420 × 594 mm)
paper-letter = 美式信纸（8.5 × 11 英寸）
paper-legal = 美式法律用纸（8.5 × 14 英寸）
paper-tabloid = 小报（11 × 17 英寸）
paper-slide = 幻灯片 (16:9)
paper-custom = 自定义
export-title = 导出
export-accept = 导出…
export-format = 格式
export-format-png = PNG 图片
export-format-svg = SVG 图片
export-format-pdf = PDF 文档
export-format-jpg = JPEG 图片
export-format-html = 带链接的网页
export-scope = 内容
export-scope-page = 当前页面
export-scope-selection = 所选内容
export-scope-all = 所有页面
export-zoom = 缩放 (%)
export-border = 边距
export-transparent = 透明背景
export-editable = 包含图表以便编辑
export-running = 正在导出 { $name }
export-done =
    { $count ->
        [1] 已导出 { $name }
       *[other] 已导出 { $count } 个文件
    }
export-replace-title = 替换 { $count } 个与页面图片同名的文件？
export-placeholders = { $count } 个不可用的图形或图片已导出为占位符。
export-too-large = 图片将达到 { $width } × { $height } 像素，尺寸过大。请减小缩放比例，或改用 SVG 或 PDF。
export-empty = 没有可绘制的内容。
copy-image-done = 图片已复制到剪贴板。
export-failed = 导出失败：{ $cause }
print-title = 打印
print-accept = 打印…
print-scaling = 大小
print-fit = 每页缩放到一张纸
print-actual = 实际大小，分多张纸打印
print-running = 正在准备打印
print-too-many = 这将超过 { $limit } 张纸。请将每页缩放到一张纸，或导出为 PDF。

## Faults in configuration files

config-unreadable = 无法读取 { $file }：{ $cause }
config-unwritable = 无法写入 { $file }：{ $cause }
config-too-large = { $file } 超过 { $limit } MB，已跳过。
config-bad-setting = 设置“{ $name }”的值无效，已跳过。
config-bad-language = { $file } 不在以语言命名的文件夹中，已跳过。
config-bad-bundle = { $file } 第 { $line } 行：此消息不是有效的 Fluent，已跳过。
config-bad-xml = { $file } 第 { $line } 行：XML 格式不正确。已跳过该文件。
config-too-deep = { $file } 第 { $line } 行：元素嵌套超过 { $limit } 层。已跳过该文件。
config-not-a-description = { $file } 不是此版本能读取的界面描述，已跳过。
