package org.edgewise.editor

import android.content.ContentResolver
import android.content.Intent
import android.net.Uri
import android.provider.DocumentsContract
import android.provider.OpenableColumns
import android.webkit.MimeTypeMap
import java.io.File
import java.io.FileNotFoundException
import java.io.FileOutputStream
import java.io.IOException

/** The documents of other apps. Any call may wait for a provider, which may wait for its server. */
class Documents(private val resolver: ContentResolver) {
    /** Keeps what access can be kept, and tells the name. */
    fun keep(uri: Uri): String {
        for (access in listOf(Intent.FLAG_GRANT_READ_URI_PERMISSION, Intent.FLAG_GRANT_WRITE_URI_PERMISSION)) {
            // A document that another app shared is usually only lent.
            runCatching { resolver.takePersistableUriPermission(uri, access) }
        }
        return name(uri) ?: uri.lastPathSegment ?: ""
    }

    /** It stops once it is past the limit, which is enough for the file to be refused. */
    fun download(uri: Uri, file: File, limit: Long) {
        (resolver.openInputStream(uri) ?: throw IOException()).use { input ->
            file.outputStream().use { output ->
                val buffer = ByteArray(1 shl 16)
                var total = 0L
                while (total <= limit) {
                    val count = input.read(buffer)
                    if (count < 0) break
                    output.write(buffer, 0, count)
                    total += count
                }
            }
        }
    }

    fun upload(file: File, uri: Uri) {
        (resolver.openFileDescriptor(uri, "wt") ?: throw IOException()).use { descriptor ->
            val output = FileOutputStream(descriptor.fileDescriptor)
            val length = file.inputStream().use { it.copyTo(output) }
            // Some providers ignore the "t". A pipe has no size, and can be neither cut nor synced.
            if (descriptor.statSize > length) output.channel.truncate(length)
            if (descriptor.statSize >= 0) descriptor.fileDescriptor.sync()
            descriptor.checkError()
        }
    }

    /** The provider chooses another name if this one is taken. */
    fun add(file: File, tree: Uri, name: String) {
        val folder = DocumentsContract.buildDocumentUriUsingTree(tree, DocumentsContract.getTreeDocumentId(tree))
        val type = MimeTypeMap.getSingleton().getMimeTypeFromExtension(name.substringAfterLast('.'))
        val made = DocumentsContract.createDocument(resolver, folder, type ?: "application/octet-stream", name)
        upload(file, made ?: throw IOException())
    }

    /** The code that src/mobile/android.rs turns into a reason for the user. */
    fun classify(error: Exception, uri: Uri, writing: Boolean): String = when {
        error is SecurityException -> "denied"
        error.message?.contains("ENOSPC") == true -> "full"
        // Providers also throw this for a document that is there, but offline or not to be written.
        error is FileNotFoundException && !writing && name(uri) == null -> "missing"
        error is IOException -> "unreachable"
        // How a provider refuses the mode.
        writing && (error is UnsupportedOperationException || error is IllegalArgumentException) -> "denied"
        else -> "other"
    }

    private fun name(uri: Uri): String? = runCatching {
        resolver.query(uri, arrayOf(OpenableColumns.DISPLAY_NAME), null, null, null)
            ?.use { if (it.moveToFirst()) it.getString(0) else null }
    }.getOrNull()
}
